package nl.looptijd.contract.change;

import java.util.Optional;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.terms.ChangeTerms;

/** A change takes effect no sooner than a date that the terms name (rule T5). */
record FirstAllowedDate(ChangeTerms.NotBefore limit) implements ChangeRule {

  @Override
  public Optional<Violation> check(Candidate change) {
    return change.effectiveDate().isBefore(limit.date())
        ? Optional.of(
            ContractRefusal.EFFECTIVE_DAY_NOT_ALLOWED.under(
                limit.article(), "This change is allowed from " + limit.date() + "."))
        : Optional.empty();
  }
}
