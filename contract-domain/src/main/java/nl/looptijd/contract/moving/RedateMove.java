package nl.looptijd.contract.moving;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.MoveRedated;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Supply;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.DateRules;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.rules.LifecycleCommand;
import org.jspecify.annotations.Nullable;

/** Gives a move that has not begun other dates; a date left out stays (rule M4). */
public record RedateMove(@Nullable LocalDate startDate, @Nullable LocalDate oldEndDate)
    implements LifecycleCommand {

  @Override
  public Decision decide(Contract contract, Circumstances now) {
    return MoveRules.onPendingMove(contract, now, (next, old) -> redate(next, old, contract, now));
  }

  private Decision redate(Supply next, Supply old, Contract contract, Circumstances now) {
    LocalDate start =
        requireNonNullElse(startDate, DutchCalendar.later(next.held().from(), now.today()));
    LocalDate agreedEnd = requireNonNull(old.movedOutOn());
    LocalDate oldEnd = requireNonNullElse(oldEndDate, agreedEnd);
    Function<LocalDate, ContractEvent> redated =
        date -> new MoveRedated(next.number(), date, oldEnd);

    List<Violation> broken = new ArrayList<>(MoveRules.checkStart(start, contract, now, redated));
    if (!oldEnd.equals(agreedEnd)) {
      Article article = now.termsOf(contract).moving();
      DateRules.notInPast("oldEndDate", oldEnd, now.today(), article)
          .or(
              () ->
                  DateRules.notInPast("The old address's end on", agreedEnd, now.today(), article)
                      .map(past -> past.withEarliestDate(null)))
          .ifPresent(broken::add);
    }
    return Decision.unless(broken, redated.apply(start));
  }
}
