package nl.looptijd.contract.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.event.HolderChanged;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.identity.CustomerId;

/** The customers who held the contract, in order. */
public record Holders(List<Holder> all) {

  /** One customer, from the day the contract became theirs. */
  public record Holder(CustomerId customerId, boolean consumer, LocalDate from) {}

  static Holders of(ContractSigned signed, List<RecordedEvent> events) {
    List<Holder> all = new ArrayList<>();
    all.add(new Holder(signed.customerId(), signed.consumer(), signed.signedOn()));
    for (RecordedEvent recorded : events) {
      if (recorded.event() instanceof HolderChanged changed) {
        all.add(new Holder(changed.customerId(), changed.consumer(), changed.from()));
      }
    }
    return new Holders(List.copyOf(all));
  }

  public Holder on(LocalDate day) {
    return all.stream()
        .filter(holder -> !holder.from().isAfter(day))
        .reduce(all.get(0), (earlier, later) -> later);
  }

  public Holder last() {
    return all.get(all.size() - 1);
  }
}
