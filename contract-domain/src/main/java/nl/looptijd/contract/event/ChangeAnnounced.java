package nl.looptijd.contract.event;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.terms.ChangeKind;
import nl.looptijd.contract.terms.ChangeReason;
import org.jspecify.annotations.Nullable;

/**
 * The supplier decided on a change. It takes effect only if its letter goes in time.
 *
 * @param lastNoticeDay the last day to send the letter; null where there is no notice period
 * @param termsVersion the version of the product's terms that judged it
 * @param fees the components that change, at their new values
 * @param oldFees the same components, as due to apply the day before
 * @param noticeSentElsewhereOn for an imported change, when the other system sent its letter
 */
@StoredAs("ChangeAnnounced")
public record ChangeAnnounced(
    int changeId,
    ChangeKind kind,
    LocalDate announcedOn,
    LocalDate effectiveDate,
    @Nullable LocalDate lastNoticeDay,
    String product,
    String termsVersion,
    List<ChangeReason> reasons,
    TextRef explanation,
    @Nullable TextRef conditions,
    ExitRight exitRight,
    @Nullable Fees fees,
    @Nullable Fees oldFees,
    @Nullable Money annualEffectInclVat,
    @Nullable NewTerms newTerms,
    boolean soonerThanUsual,
    @Nullable String index,
    @Nullable String origin,
    @Nullable UnitRate increaseInclVat,
    @Nullable Mandate campaign,
    @Nullable LocalDate noticeSentElsewhereOn)
    implements ContractEvent {
  /** The same change, of which another system told the customer on the day it was announced. */
  public ChangeAnnounced sentElsewhere() {
    return new ChangeAnnounced(
        changeId,
        kind,
        announcedOn,
        effectiveDate,
        lastNoticeDay,
        product,
        termsVersion,
        reasons,
        explanation,
        conditions,
        exitRight,
        fees,
        oldFees,
        annualEffectInclVat,
        newTerms,
        soonerThanUsual,
        index,
        origin,
        increaseInclVat,
        campaign,
        announcedOn);
  }

  /** How long the change lets the customer leave at once and for free. */
  public enum ExitRight {
    NONE,
    UNTIL_EFFECTIVE,
    LASTING
  }

  /**
   * Another version of the terms.
   *
   * @param bringsRules the version has a terms file; otherwise only the text changes
   */
  public record NewTerms(
      String version,
      boolean bringsRules,
      TextRef changedText,
      TextRef consolidatedText,
      @Nullable TextRef consequences) {}

  /** The campaign that a change is part of, and the two users behind it. */
  public record Mandate(UUID campaignId, String draftedBy, String approvedBy) {}
}
