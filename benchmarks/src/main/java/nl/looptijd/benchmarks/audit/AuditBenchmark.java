package nl.looptijd.benchmarks.audit;

import java.util.List;
import java.util.Locale;
import nl.looptijd.audit.replay.ComplianceReplay;
import nl.looptijd.audit.replay.Progress;
import nl.looptijd.audit.replay.Report;
import nl.looptijd.benchmarks.Benchmark;
import nl.looptijd.benchmarks.Rate;
import nl.looptijd.benchmarks.Rig;

/** The compliance replay, hash chain included, against Axon's replay into an empty handler. */
public final class AuditBenchmark implements Benchmark {
  private int tenthsShown;

  @Override
  public String name() {
    return "audit";
  }

  @Override
  public List<Figure> run(Rig rig) throws Exception {
    rig.contracts();
    Rate baseline = rig.axonReplay();
    Rate replay = Rate.of(() -> replay(rig)).print("compliance replay, events");
    return List.of(new Figure(name(), replay.against(baseline)));
  }

  private long replay(Rig rig) {
    Report report = rig.bean(ComplianceReplay.class).ofStore(this::show);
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
