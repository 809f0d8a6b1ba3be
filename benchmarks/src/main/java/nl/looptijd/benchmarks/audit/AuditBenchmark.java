package nl.looptijd.benchmarks.audit;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import nl.looptijd.audit.replay.ComplianceReplay;
import nl.looptijd.audit.replay.Progress;
import nl.looptijd.audit.replay.Report;
import nl.looptijd.benchmarks.Benchmark;
import nl.looptijd.benchmarks.Rate;
import nl.looptijd.benchmarks.Rig;
import org.jspecify.annotations.Nullable;

/** The compliance replay, hash chain included, against Axon's replay into an empty handler. */
public final class AuditBenchmark implements Benchmark {
  private @Nullable Rate small;
  private int tenthsShown;

  @Override
  public String name() {
    return "audit";
  }

  @Override
  public void atOneTenth(Rig rig) throws Exception {
    rig.portfolio().growTo(rig.size() / 10);
    rig.warmUpAxonReplay();
    replay(rig, progress -> {});
    small = replay(rig, progress -> {});
  }

  @Override
  public List<Figure> run(Rig rig) throws Exception {
    rig.contracts();
    Rate baseline = rig.axonReplay();
    Rate full = replay(rig, this::show);
    return List.of(new Figure(name(), full.against(baseline)), Figure.growth(name(), small, full));
  }

  private static Rate replay(Rig rig, Consumer<Progress> progress) throws Exception {
    return Rate.of(() -> eventsChecked(rig.bean(ComplianceReplay.class).ofStore(progress)))
        .print("compliance replay, events");
  }

  private static long eventsChecked(Report report) {
    if (report.findings() > 0) {
      throw new IllegalStateException(
          "The made-up portfolio has findings, such as " + report.items().get(0));
    }
    return report.eventsChecked();
  }

  private void show(Progress progress) {
    if (progress.percent() / 10 > tenthsShown) {
      tenthsShown = progress.percent() / 10;
      System.out.printf(
          Locale.ROOT,
          "  %3d%%  %,d events checked%n",
          progress.percent(),
          progress.eventsChecked());
    }
  }
}
