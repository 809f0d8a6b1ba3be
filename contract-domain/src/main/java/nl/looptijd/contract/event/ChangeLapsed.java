package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A change will not apply. */
@StoredAs("ChangeLapsed")
public record ChangeLapsed(int changeId, LocalDate lapsedOn, Cause cause) implements ContractEvent {
  /** Why. */
  public enum Cause {
    LETTER_LATE,
    CONVERSION,
    CORRECTION
  }
}
