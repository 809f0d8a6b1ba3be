package nl.looptijd.contract.change;

import java.util.Optional;
import java.util.stream.Collectors;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.terms.ChangeTerms;

/** A change takes effect on set days of the month only (rule F3). */
record SetDaysOfMonth(ChangeTerms.EffectiveDays limit) implements ChangeRule {

  @Override
  public Optional<Violation> check(Candidate change) {
    if (limit.daysOfMonth().contains(change.effectiveDate().getDayOfMonth())) {
      return Optional.empty();
    }
    String days =
        limit.daysOfMonth().stream().map(String::valueOf).collect(Collectors.joining(" or "));
    return Optional.of(
        ContractRefusal.EFFECTIVE_DAY_NOT_ALLOWED.under(
            limit.article(), "A change takes effect on day " + days + " of a month."));
  }
}
