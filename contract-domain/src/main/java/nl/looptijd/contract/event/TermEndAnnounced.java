package nl.looptijd.contract.event;

import java.time.LocalDate;
import nl.looptijd.contract.fees.Fees;

/** The customer is told what follows the fixed term. */
@StoredAs("TermEndAnnounced")
public record TermEndAnnounced(
    LocalDate termEndDate, LocalDate lastNoticeDay, String product, String termsVersion, Fees fees)
    implements ContractEvent {}
