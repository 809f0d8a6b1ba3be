package nl.looptijd.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.store.projections.Projections;

/** Cancellations over HTTP, each on another contract, with the projections keeping up. */
final class CommandsBenchmark implements Benchmark {
  private static final Duration TURN = Duration.ofSeconds(2);
  private static final int TURNS_TO_WARM_UP = 8;
  private static final int TURNS = 6;

  @Override
  public String name() {
    return "commands";
  }

  @Override
  public List<Figure> run(Rig rig) throws Exception {
    List<ContractId> contracts = rig.contracts();
    rig.bean(BareController.class).use(rig.bareAxon());
    Http http = new Http(rig);
    AtomicLong nextBare = new AtomicLong();
    Callable<Rate> bare =
        () ->
            Rate.ofThreads(
                BareAxon.CLIENTS,
                TURN,
                Long.MAX_VALUE,
                n -> http.call("POST", "/bare/" + nextBare.getAndIncrement(), "{}"));
    AtomicInteger next = new AtomicInteger();
    LongConsumer cancel =
        n ->
            http.call(
                "POST",
                "/contracts/" + contracts.get(next.getAndIncrement()) + "/cancellation",
                "{}");
    int perTurn = contracts.size() / (TURNS_TO_WARM_UP + TURNS);
    Callable<Rate> product =
        () ->
            Rate.of(
                () -> {
                  long done = Rate.ofThreads(BareAxon.CLIENTS, TURN, perTurn, cancel).count();
                  rig.bean(Projections.class).awaitCaughtUp();
                  return done;
                });

    rig.settle();
    SideBySide.inTurns(TURNS_TO_WARM_UP, bare, product);
    double ratio =
        SideBySide.inTurns(TURNS, bare, product)
            .printedRatio(
                "a bare aggregate over HTTP, commands", "cancellations over HTTP, projected");
    return List.of(new Figure(name(), ratio));
  }
}
