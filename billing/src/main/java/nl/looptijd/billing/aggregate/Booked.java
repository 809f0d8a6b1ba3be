package nl.looptijd.billing.aggregate;

import java.util.List;
import java.util.stream.Stream;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.Booking;
import nl.looptijd.billing.event.AccountEvent;

/** An account before and after a command. */
public record Booked(Account before, Account after) {
  public List<Booking<AccountEvent>> added() {
    return after.since(before);
  }

  public <E extends AccountEvent> Stream<E> events(Class<E> type) {
    return added().stream().map(Booking::event).filter(type::isInstance).map(type::cast);
  }

  /** The event of that type which the command is known to give. */
  public <E extends AccountEvent> E event(Class<E> type) {
    return events(type).findFirst().orElseThrow();
  }
}
