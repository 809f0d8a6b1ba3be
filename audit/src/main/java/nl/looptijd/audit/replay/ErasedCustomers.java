package nl.looptijd.audit.replay;

import java.time.LocalDate;
import java.util.Map;
import nl.looptijd.contract.identity.CustomerId;

/** The one thing that a replay needs from outside the events: who can no longer be written to. */
public interface ErasedCustomers {
  /** The day on which each was erased. */
  Map<CustomerId, LocalDate> days();
}
