package nl.looptijd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of work, measured beside its baseline in the same run. */
public interface Benchmark {

  String name();

  /** Called before any {@link #run}, for work whose cost is held against that of a smaller size. */
  default void atOneTenth(Rig rig) throws Exception {}

  /** Prints what it measures as it goes, and gives the figures for the closing lines. */
  List<Figure> run(Rig rig) throws Exception;

  /** A closing line: a ratio to the baseline, unless its name says otherwise. */
  record Figure(String name, double value) {

    /** The cost of one item at full size, as a multiple of that at a tenth. */
    public static Figure growth(String name, @Nullable Rate atOneTenth, Rate atFullSize) {
      return new Figure(name + "-growth", requireNonNull(atOneTenth).against(atFullSize));
    }
  }
}
