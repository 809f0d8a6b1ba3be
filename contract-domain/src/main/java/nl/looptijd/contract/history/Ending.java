package nl.looptijd.contract.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.event.CancellationRevoked;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.ContractRejected;
import nl.looptijd.contract.event.ContractWithdrawn;
import nl.looptijd.contract.event.ExitFeeLowered;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * How and when a contract ends.
 *
 * @param closedFrom the first day on which it has this status
 * @param endDate the first day without supply
 * @param exitFee without VAT, after any reduction
 */
public record Ending(
    ContractStatus status,
    LocalDate closedFrom,
    LocalDate endDate,
    @Nullable ContractCancelled cancellation,
    Money exitFee) {

  static Optional<Ending> of(List<RecordedEvent> events) {
    Ending ending = null;
    Ending superseded = null;
    Money hardship = null;
    for (RecordedEvent recorded : events) {
      ContractEvent event = recorded.event();
      if (event instanceof ContractCancelled cancelled) {
        superseded = ending;
        ContractCancelled.ExitFee fee = cancelled.exitFee();
        Money due = fee == null ? Money.ZERO : fee.amount();
        ending = cancelled(cancelled, hardship == null ? due : due.min(hardship));
      } else if (event instanceof ExitFeeLowered lowered
          && ending != null
          && ending.cancellation != null) {
        hardship = lowered.amount();
        ending = cancelled(ending.cancellation, lowered.amount().min(ending.exitFee));
      } else if (event instanceof CancellationRevoked revoked) {
        ending = revoked.replacement() == null ? null : superseded;
        hardship = ending == null ? null : hardship;
      } else if (event instanceof ContractWithdrawn withdrawn) {
        ending = dissolved(ContractStatus.WITHDRAWN, withdrawn.sentOn(), withdrawn.endDate());
      } else if (event instanceof ContractRejected rejected) {
        ending = dissolved(ContractStatus.REJECTED, rejected.endDate(), rejected.endDate());
      }
    }
    return Optional.ofNullable(ending);
  }

  /** Whether the contract was withdrawn or rejected, as opposed to cancelled. */
  public boolean dissolved() {
    return cancellation == null;
  }

  private static Ending cancelled(ContractCancelled cancellation, Money exitFee) {
    LocalDate end = cancellation.endDate();
    return new Ending(ContractStatus.ENDED, end, end, cancellation, exitFee);
  }

  private static Ending dissolved(ContractStatus status, LocalDate from, LocalDate endDate) {
    return new Ending(status, from, endDate, null, Money.ZERO);
  }
}
