package nl.looptijd.contract.aggregate;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.history.ContractHistory;

/** A contract's history before and after an instruction, and the day on which it was judged. */
public record Handled(ContractHistory before, ContractHistory after, LocalDate today) {

  public List<RecordedEvent> added() {
    return after.since(before);
  }
}
