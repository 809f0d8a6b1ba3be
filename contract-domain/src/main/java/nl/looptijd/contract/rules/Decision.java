package nl.looptijd.contract.rules;

import java.util.List;
import java.util.function.Supplier;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.refusal.Violation;

/** What a command comes to: events, or every rule that it breaks. */
public record Decision(List<ContractEvent> events, List<Violation> violations) {
  public static final Decision NOTHING_TO_DO = new Decision(List.of(), List.of());

  public static Decision accept(ContractEvent event) {
    return new Decision(List.of(event), List.of());
  }

  public static Decision refuse(Violation violation) {
    return new Decision(List.of(), List.of(violation));
  }

  public static Decision unless(List<Violation> violations, ContractEvent event) {
    return unless(violations, () -> List.of(event));
  }

  public static Decision unless(List<Violation> violations, Supplier<List<ContractEvent>> events) {
    return new Decision(violations.isEmpty() ? events.get() : List.of(), List.copyOf(violations));
  }
}
