package nl.looptijd.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import nl.looptijd.contract.identity.ContractId;

/** A contract with twenty years of fee changes beside a new one, each read and then commanded. */
final class HistoryBenchmark implements Benchmark {
  private static final int YEARS = 20;
  private static final Duration TIME = Duration.ofSeconds(2);

  @Override
  public String name() {
    return "history";
  }

  @Override
  public List<Figure> run(Rig rig) throws Exception {
    ContractId young = rig.portfolio().withYears(Integer.MAX_VALUE, 0);
    ContractId old = rig.portfolio().withYears(Integer.MAX_VALUE - 1, YEARS);
    Http http = new Http(rig);
    Function<ContractId, LongConsumer> ask =
        id ->
            n -> {
              http.call("GET", "/contracts/" + id, "");
              http.call("POST", "/contracts/" + id + "/cancellation?dryRun=true", "{}");
            };
    Rate.ofThreads(
        1,
        TIME.multipliedBy(3),
        Long.MAX_VALUE,
        n -> ask.apply(n % 2 == 0 ? young : old).accept(n));
    Rate baseline =
        Rate.ofThreads(1, TIME, Long.MAX_VALUE, ask.apply(young))
            .print("baseline: a new contract, a read and a command");
    Rate product =
        Rate.ofThreads(1, TIME, Long.MAX_VALUE, ask.apply(old))
            .print("one with twenty years of changes");
    return List.of(new Figure(name(), product.against(baseline)));
  }
}
