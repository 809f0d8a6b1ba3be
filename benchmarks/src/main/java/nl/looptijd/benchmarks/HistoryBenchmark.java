package nl.looptijd.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import nl.looptijd.contract.identity.ContractId;

/** A contract with twenty years of fee changes beside a new one, each read and then commanded. */
final class HistoryBenchmark implements Benchmark {
  private static final int YEARS = 20;
  private static final Duration TURN = Duration.ofMillis(500);
  private static final int TURNS = 4;

  @Override
  public String name() {
    return "history";
  }

  @Override
  public List<Figure> run(Rig rig) throws Exception {
    ContractId old = rig.portfolio().withYears(Integer.MAX_VALUE - 1, YEARS);
    // Only the date moves, not the portfolio's due work, so no benchmark may follow this one.
    rig.ownerSql()
        .sql("update business_clock set sandbox_today = ?")
        .param(Rig.TODAY.plusYears(YEARS))
        .update();
    ContractId young = rig.portfolio().withYears(Integer.MAX_VALUE, 0);
    Http http = new Http(rig);
    Callable<Rate> onYoung = () -> readAndCommand(http, young);
    Callable<Rate> onOld = () -> readAndCommand(http, old);

    SideBySide.inTurns(TURNS, onYoung, onOld);
    double ratio =
        SideBySide.inTurns(TURNS, onYoung, onOld)
            .printedRatio(
                "a new contract, a read and a command", "one with twenty years of changes");
    return List.of(new Figure(name(), ratio));
  }

  private static Rate readAndCommand(Http http, ContractId id) throws Exception {
    return Rate.ofThreads(
        1,
        TURN,
        Long.MAX_VALUE,
        n -> {
          http.call("GET", "/contracts/" + id, "");
          http.call("POST", "/contracts/" + id + "/cancellation?dryRun=true", "{}");
        });
  }
}
