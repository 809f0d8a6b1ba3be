package nl.looptijd.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nl.looptijd.store.events.EventLog;
import nl.looptijd.store.projections.Projections;
import org.jspecify.annotations.Nullable;

/** Every projection emptied and filled again. */
final class RebuildBenchmark implements Benchmark {

  private @Nullable Rate small;

  @Override
  public String name() {
    return "rebuild";
  }

  @Override
  public void atOneTenth(Rig rig) throws Exception {
    rig.portfolio().growTo(rig.size() / 10);
    rig.latestReplayByAxon();
    rebuild(rig);
    small = rebuild(rig);
  }

  @Override
  public List<Figure> run(Rig rig) throws Exception {
    rig.contracts();
    Rate baseline =
        rig.latestReplayByAxon().print("baseline: Axon's replay into an empty handler, events");
    Rate full = rebuild(rig);
    return List.of(new Figure(name(), full.against(baseline)), Figure.growth(name(), small, full));
  }

  private static Rate rebuild(Rig rig) throws Exception {
    Projections projections = rig.bean(Projections.class);
    rig.settle();
    Map<String, String> onePerProcessor =
        projections.status().stream()
            .collect(
                Collectors.toMap(
                    Projections.Status::processor, Projections.Status::name, (one, other) -> one));
    return Rate.of(
            () -> {
              onePerProcessor.values().forEach(projections::rebuild);
              projections.awaitCaughtUp();
              return rig.bean(EventLog.class).lastPosition();
            })
        .print("rebuilding all projections, events");
  }
}
