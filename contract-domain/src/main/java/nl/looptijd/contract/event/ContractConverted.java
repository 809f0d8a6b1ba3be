package nl.looptijd.contract.event;

import java.time.LocalDate;
import nl.looptijd.contract.fees.Fees;

/**
 * The contract goes on as another product.
 *
 * @param causeEvent the sequence number of the outage, consent withdrawal or announcement
 */
@StoredAs("ContractConverted")
public record ContractConverted(
    LocalDate from, Cause cause, int causeEvent, String product, String termsVersion, Fees fees)
    implements ContractEvent {
  /** Why. */
  public enum Cause {
    METER_OUTAGE,
    CONSENT_WITHDRAWN,
    TERM_END
  }
}
