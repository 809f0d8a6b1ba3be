package nl.looptijd.contract.change;

import java.util.Optional;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.terms.ChangeTerms;

/** A change keeps its distance from every other one, earlier or later (rule F3). */
record MinimumSpacing(ChangeTerms.Spacing limit) implements ChangeRule {

  @Override
  public Optional<Violation> check(Candidate change) {
    return change.others().stream()
        .filter(other -> other.isCloserThan(limit.period(), change.effectiveDate()))
        .findFirst()
        .map(
            other ->
                ContractRefusal.CHANGES_TOO_CLOSE.under(
                    limit.article(),
                    "It lies too close to the change of " + other.effectiveDate() + "."));
  }
}
