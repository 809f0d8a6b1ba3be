package nl.looptijd.benchmarks;

import java.util.List;

/** One piece of work, measured beside its baseline in the same run. */
public interface Benchmark {

  String name();

  /** Prints what it measures as it goes, and gives the figures for the closing lines. */
  List<Figure> run(Rig rig) throws Exception;

  /** A closing line: a ratio to the baseline, unless its name says otherwise. */
  record Figure(String name, double value) {}
}
