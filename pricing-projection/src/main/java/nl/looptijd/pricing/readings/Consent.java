package nl.looptijd.pricing.readings;

import java.util.List;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.pricing.meter.Flow;
import nl.looptijd.pricing.meter.Points;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;

/**
 * No interval readings are kept for days without consent (rule L2). What remains is what a supplier
 * may know of any meter: a reading now and then, and one at the start of each month.
 */
final class Consent {

  private final List<Span> withheld;
  private final Holding holding;

  Consent(Holding holding) {
    this.holding = holding;
    this.withheld =
        holding.supply().meter().withoutConsent().stream()
            .map(gap -> Span.of(gap.days(), holding.commodity()))
            .toList();
  }

  /** Of a run of readings the ends stay, and a run of intervals becomes one, so totals hold. */
  Flow allowed(Flow flow) {
    if (withheld.isEmpty()) {
      return flow;
    }
    Points registers = flow.registers();
    return new Flow(
        registers.keeping(i -> !isInsideRun(registers, i) || !isPrivate(registers.at(i))),
        flow.lastOfOldMeter(),
        flow.intervals().joined(this::isPrivate));
  }

  private static boolean isInsideRun(Points registers, int index) {
    return index > 0
        && index < registers.size() - 1
        && registers.at(index) - registers.at(index - 1) <= Quarters.LONGEST_DAY
        && registers.at(index + 1) - registers.at(index) <= Quarters.LONGEST_DAY;
  }

  private boolean isPrivate(int quarter) {
    Commodity commodity = holding.commodity();
    return withheld.stream().anyMatch(span -> span.contains(quarter) && quarter != span.from())
        && quarter != holding.span().from()
        && quarter != holding.span().until()
        && quarter
            != Quarters.startOf(Quarters.day(quarter, commodity).withDayOfMonth(1), commodity);
  }
}
