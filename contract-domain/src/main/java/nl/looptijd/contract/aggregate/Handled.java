package nl.looptijd.contract.aggregate;

import java.util.List;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.history.ContractHistory;

/** A contract's history before and after an instruction. */
public record Handled(ContractHistory before, ContractHistory after) {

  public List<RecordedEvent> added() {
    return after.since(before);
  }
}
