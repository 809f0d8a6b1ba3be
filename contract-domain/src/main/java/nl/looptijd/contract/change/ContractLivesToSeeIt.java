package nl.looptijd.contract.change;

import java.util.Optional;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.ContractRefusal;

/** A change takes effect before the contract's end (rule F5). */
record ContractLivesToSeeIt() implements ChangeRule {

  @Override
  public Optional<Violation> check(Candidate change) {
    return change
        .contract()
        .endDate()
        .filter(end -> !end.isAfter(change.effectiveDate()))
        .map(
            end ->
                ContractRefusal.CONTRACT_ENDS_FIRST.under(
                    Article.ownRule("F5"), "The contract ends on " + end + "."));
  }
}
