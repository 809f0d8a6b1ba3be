package nl.looptijd.contract.history;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.event.ContractConverted;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.event.RecordedEvent;

/** Which plan holds from which day: the sign-up, then each conversion and each standing change. */
public final class Plans {
  private final NavigableMap<LocalDate, Plan> byFirstDay = new TreeMap<>();

  private Plans() {}

  static Plans of(ContractSigned signed, List<RecordedEvent> events, Changes changes) {
    Plans plans = new Plans();
    plans.begin(
        Plan.starting(signed.product(), LocalDate.EPOCH, signed.termsVersion(), signed.fees()));
    for (RecordedEvent recorded : events) {
      if (recorded.event() instanceof ContractConverted to) {
        plans.begin(Plan.starting(to.product(), to.from(), to.termsVersion(), to.fees()));
      }
    }
    changes.standing().stream()
        .sorted(Comparator.comparing(Change::effectiveDate))
        .forEachOrdered(
            change ->
                plans.byFirstDay.put(
                    change.effectiveDate(), plans.on(change.effectiveDate()).after(change)));
    return plans;
  }

  /** The plan of that day, as if the contract never ended. */
  public Plan on(LocalDate day) {
    return requireNonNullElse(byFirstDay.floorEntry(day), byFirstDay.firstEntry()).getValue();
  }

  public List<Plan.Stretch> over(Days days) {
    return byFirstDay.entrySet().stream()
        .map(
            entry ->
                new Plan.Stretch(
                    new Days(entry.getKey(), byFirstDay.higherKey(entry.getKey())).within(days),
                    entry.getValue()))
        .filter(stretch -> !stretch.days().holdsNoDay())
        .toList();
  }

  private void begin(Plan plan) {
    byFirstDay.put(plan.productSince(), plan);
  }
}
