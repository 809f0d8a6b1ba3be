package nl.looptijd.contract.event;

import java.time.LocalDate;

/** The supplier dissolved the contract before any supply. */
@StoredAs("ContractRejected")
public record ContractRejected(LocalDate endDate, Cause cause) implements ContractEvent {
  /** Why. */
  public enum Cause {
    FEED_IN,
    DEPOSIT_UNPAID
  }
}
