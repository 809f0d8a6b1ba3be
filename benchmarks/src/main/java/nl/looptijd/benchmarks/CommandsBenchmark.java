package nl.looptijd.benchmarks;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.store.projections.Projections;

/** Cancellations over HTTP, each on another contract, with the projections keeping up. */
final class CommandsBenchmark implements Benchmark {
  private static final Duration WARM_UP = Duration.ofSeconds(12);
  private static final Duration TIME = Duration.ofSeconds(10);

  @Override
  public String name() {
    return "commands";
  }

  @Override
  public List<Figure> run(Rig rig) throws Exception {
    List<ContractId> contracts = rig.contracts();
    rig.bean(BareController.class).use(rig.bareAxon());
    Http http = new Http(rig);
    LongConsumer bare = n -> http.call("POST", "/bare/" + n, "{}");
    Iterator<ContractId> next = contracts.iterator();
    LongConsumer cancel =
        n -> http.call("POST", "/contracts/" + take(next) + "/cancellation", "{}");

    Rate.ofThreads(BareAxon.CLIENTS, WARM_UP, Long.MAX_VALUE, bare);
    Rate.ofThreads(BareAxon.CLIENTS, WARM_UP, contracts.size() / 2, cancel);
    rig.settle();
    Rate baseline =
        Rate.ofThreads(BareAxon.CLIENTS, TIME, Long.MAX_VALUE, bare)
            .print("baseline: a bare aggregate over HTTP, commands");
    Rate product =
        Rate.of(
                () -> {
                  long done =
                      Rate.ofThreads(BareAxon.CLIENTS, TIME, contracts.size() / 2, cancel).count();
                  rig.bean(Projections.class).awaitCaughtUp();
                  return done;
                })
            .print("cancellations over HTTP, projected");
    return List.of(new Figure(name(), product.against(baseline)));
  }

  private static synchronized ContractId take(Iterator<ContractId> contracts) {
    return contracts.next();
  }
}
