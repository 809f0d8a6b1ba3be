package nl.looptijd.contract.change;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.terms.ChangeKind;
import nl.looptijd.contract.terms.ChangeReason;
import org.jspecify.annotations.Nullable;

/** A change as the supplier wants it, before any contract is held against it. */
public record Proposal(
    ChangeKind kind,
    LocalDate effectiveDate,
    List<ChangeReason> reasons,
    @Nullable TextRef explanation,
    @Nullable TextRef conditions,
    @Nullable Fees fees,
    @Nullable Wording wording,
    @Nullable String index,
    @Nullable String origin,
    @Nullable UnitRate increaseInclVat) {

  /** Another version of the terms, as the customer will read it. */
  public record Wording(
      String version,
      TextRef changedText,
      TextRef consolidatedText,
      @Nullable TextRef consequences) {}

  public Proposal {
    reasons = reasons.stream().distinct().toList();
    requireFor(ChangeKind.FEE, kind, "fees", fees != null);
    requireFor(ChangeKind.TERMS, kind, "version", wording != null);
    requireFor(ChangeKind.INDEX, kind, "index", index != null);
    requireFor(ChangeKind.ORIGIN, kind, "origin", origin != null);
    requireFor(ChangeKind.ETS2, kind, "increaseInclVat", increaseInclVat != null);
    if (increaseInclVat != null && increaseInclVat.euros().signum() < 0) {
      throw new BadInput("increaseInclVat", "cannot be negative");
    }
  }

  private static void requireFor(ChangeKind owner, ChangeKind kind, String field, boolean given) {
    if (given != (kind == owner)) {
      throw new BadInput(
          field, (given ? "is only" : "is needed") + " for a change of kind " + owner);
    }
  }
}
