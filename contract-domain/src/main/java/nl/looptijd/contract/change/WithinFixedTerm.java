package nl.looptijd.contract.change;

import java.util.Optional;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.terms.ChangeKind;

/** The ETS-2 rise is reserved for the fixed term, so it cannot begin after it (rule T5). */
record WithinFixedTerm(Article article) implements ChangeRule {

  @Override
  public Optional<Violation> check(Candidate change) {
    if (change.proposal().kind() != ChangeKind.ETS2) {
      return Optional.empty();
    }
    return change
        .contract()
        .termEndDate()
        .filter(end -> !end.isAfter(change.effectiveDate()))
        .map(
            end ->
                ContractRefusal.EFFECTIVE_DAY_NOT_ALLOWED.under(
                    article, "This change is allowed before the fixed term ends, on " + end + "."));
  }
}
