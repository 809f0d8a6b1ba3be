package nl.looptijd.contract.signup;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.event.CoolingOffDisclosed;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.rules.DateRules;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.rules.LifecycleCommand;
import nl.looptijd.contract.terms.Terms;
import org.jspecify.annotations.Nullable;

/** The customer is told of the right to withdraw, which starts the bedenktijd (rule S3). */
public record DiscloseCoolingOff(@Nullable LocalDate disclosedOn) implements LifecycleCommand {

  @Override
  public Decision decide(Contract contract, Circumstances now) {
    Terms terms = now.termsOf(contract);
    LocalDate day = requireNonNullElse(disclosedOn, now.today());
    List<Violation> broken =
        new ArrayList<>(DateRules.happenedSinceSigning("disclosedOn", day, contract, now.today()));
    if (contract.signed().coolingOffDisclosed()
        || contract.latest(CoolingOffDisclosed.class).isPresent()) {
      String detail = "The right to withdraw has already been disclosed.";
      broken.add(
          ContractRefusal.NOTHING_CHANGES.under(terms.signUp().coolingOff().article(), detail));
    }
    LocalDate lastDay =
        DutchCalendar.earlier(CoolingOff.lastDay(day, terms), contract.coolingOffLastDay());
    return Decision.unless(broken, new CoolingOffDisclosed(day, lastDay));
  }
}
