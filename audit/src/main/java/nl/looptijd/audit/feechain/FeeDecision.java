package nl.looptijd.audit.feechain;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.terms.ChangeReason;
import org.jspecify.annotations.Nullable;

/**
 * One decision that set fees.
 *
 * @param event the sequence number of its record
 * @param approvedBy the second user, where one was needed
 * @param termsVersion the version of the product's terms whose rules held when it was made
 * @param letter null where another system told the customer
 */
public record FeeDecision(
    Kind kind,
    int event,
    Fees fees,
    LocalDate effectiveDate,
    LocalDate decidedOn,
    String decidedBy,
    @Nullable String approvedBy,
    @Nullable UUID campaignId,
    String product,
    String termsVersion,
    Article article,
    List<ChangeReason> reasons,
    @Nullable TextRef explanation,
    @Nullable LetterTrail letter,
    @Nullable LocalDate noticeSentElsewhereOn) {

  /** The ways in which a fee gets its value. */
  public enum Kind {
    SIGN_UP,
    CORRECTION,
    CONVERSION,
    CHANGE
  }
}
