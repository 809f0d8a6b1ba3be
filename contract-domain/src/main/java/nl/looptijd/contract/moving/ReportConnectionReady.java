package nl.looptijd.contract.moving;

import nl.looptijd.contract.event.ConnectionMadeReady;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Supply;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.rules.LifecycleCommand;

/** The new address has its connection, so supply starts today or on the date asked (rule M3). */
public record ReportConnectionReady() implements LifecycleCommand {

  @Override
  public Decision decide(Contract contract, Circumstances now) {
    return contract.supplies().all().stream()
        .filter(Supply::waiting)
        .reduce((older, newer) -> newer)
        .map(supply -> Decision.accept(new ConnectionMadeReady(supply.number(), now.today())))
        .orElseGet(() -> MoveRules.noMovePending("No supply is waiting for its connection."));
  }
}
