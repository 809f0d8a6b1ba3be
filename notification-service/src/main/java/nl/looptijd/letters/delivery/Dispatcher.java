package nl.looptijd.letters.delivery;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.history.Letter;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.letters.LetterId;
import nl.looptijd.store.clock.BusinessClock;
import nl.looptijd.store.database.Transactions;
import nl.looptijd.vault.Customers;
import nl.looptijd.vault.person.Person;
import org.springframework.stereotype.Component;

/**
 * Sends letters while holding their contracts, and records the outcomes in the same transaction. So
 * no lapse, withdrawal or other node can come between the check and the send.
 */
@Component
class Dispatcher {
  private final Transactions transactions;
  private final HeldLetters held;
  private final LetterQueue queue;
  private final Courier courier;
  private final Customers customers;
  private final BusinessClock clock;

  Dispatcher(
      Transactions transactions,
      HeldLetters held,
      LetterQueue queue,
      Courier courier,
      Customers customers,
      BusinessClock clock) {
    this.transactions = transactions;
    this.held = held;
    this.queue = queue;
    this.courier = courier;
    this.customers = customers;
    this.clock = clock;
  }

  /** A contract that is busy gets its turn after the others, and is then waited for. */
  void deliver(List<LetterId> ids, Round round) {
    List<LetterId> busy = new ArrayList<>();
    inTransaction(
        round,
        () -> {
          Set<ContractId> free = held.tryToHold(LetterId.contractsOf(ids));
          busy.addAll(ids.stream().filter(id -> !free.contains(id.contractId())).toList());
          return ids.stream().filter(id -> free.contains(id.contractId())).toList();
        });
    if (!busy.isEmpty() && !round.isOver()) {
      inTransaction(
          round,
          () -> {
            held.hold(LetterId.contractsOf(busy));
            return busy;
          });
    }
  }

  private void inTransaction(Round round, Supplier<List<LetterId>> holding) {
    round.attempt(() -> transactions.callOnce(() -> send(holding.get(), round)));
  }

  private boolean send(List<LetterId> ids, Round round) {
    LocalDate today = clock.today();
    List<HeldLetters.Ready> due = notResting(held.stillOwed(ids), today);
    Map<CustomerId, Person> people =
        customers.findAll(due.stream().map(ready -> ready.content().addressee()).toList());
    Courier.Trip trip = courier.trip(round, today);
    List<Attempt> attempts = new ArrayList<>();
    for (HeldLetters.Ready ready : due) {
      // Past midnight the check no longer holds: yesterday may have been a letter's last day.
      boolean dayIsOver = !clock.isSandbox() && !clock.today().equals(today);
      if (dayIsOver || (!attempts.isEmpty() && round.isOver())) {
        break;
      }
      String email = requireNonNull(people.get(ready.content().addressee())).email();
      round.attempt(() -> trip.deliver(ready, email).map(attempts::add).orElse(false));
    }
    if (attempts.isEmpty()) {
      return false;
    }
    held.record(attempts, RecordedEvent.SYSTEM);
    queue.note(attempts);
    return true;
  }

  private List<HeldLetters.Ready> notResting(List<HeldLetters.Ready> owed, LocalDate today) {
    Set<LetterId> backingOff =
        clock.isSandbox()
            ? Set.of()
            : queue.backingOff(owed.stream().map(ready -> ready.owed().id().contractId()).toList());
    return owed.stream()
        .filter(ready -> !backingOff.contains(ready.owed().id()))
        .filter(ready -> ready.owed().letter().lastAttempt().map(Letter.Attempt::batch).isEmpty())
        .filter(
            ready ->
                !(clock.isSandbox()
                    && Retries.deferredOn(ready.owed().letter()).equals(Optional.of(today))))
        .toList();
  }
}
