package nl.looptijd.pricing.readings;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.meter.Points;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.versions.DataVersion;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.pricing.versions.Versions;

/** One supply's readings, locked for a change. */
final class SupplyLog {
  private final Holding holding;
  private final ReadingStore store;
  private final Versions versions;
  private final MeterLog outline;

  /** The months that a change touched, before and after it. */
  record Change(MeterLog before, MeterLog after) {}

  SupplyLog(Holding holding, ReadingStore store, Versions versions) {
    this.holding = holding;
    this.store = store;
    this.versions = versions;
    DataVersion locked = store.lock(holding.supply().connection().ref());
    this.outline = store.read(locked, Span.ALWAYS, ReadingStore.Detail.HOURLY);
  }

  Holding holding() {
    return holding;
  }

  /** All months as they were when it was locked, by the hour. */
  MeterLog outline() {
    return outline;
  }

  Change add(MeterLog added, IntFunction<String> place, String actor) {
    return added
        .extent()
        .map(extent -> change(extent, log -> log.with(added), added, place, actor))
        .orElse(new Change(MeterLog.EMPTY, MeterLog.EMPTY));
  }

  Change remove(Span span, String actor) {
    return change(
        span, log -> log.map(flow -> flow.without(span)), MeterLog.EMPTY, quarter -> "from", actor);
  }

  private Change change(
      Span touched,
      UnaryOperator<MeterLog> edit,
      MeterLog added,
      IntFunction<String> place,
      String actor) {
    // An interval that reaches into the touched time may have started in the month before.
    Span months =
        Span.of(Quarters.month(touched.from()).minusMonths(1))
            .including(Span.of(Quarters.month(touched.until() - 1)));
    // A supply that resumes after an interruption shares its log, which may just have changed.
    DataVersion version = versions.latest(Series.readings(holding.supply().connection().ref()));
    MeterLog before = store.read(version, months, ReadingStore.Detail.COMPLETE);
    MeterLog after = edit.apply(before);
    IntSummaryStatistics differing = before.differences(after).summaryStatistics();
    if (differing.getCount() > 0) {
      RunningForward.require(outline.map(flow -> flow.without(months)).with(after), added, place);
      Span changed = new Span(differing.getMin(), differing.getMax() + 1);
      Map<YearMonth, MeterLog> pages = new TreeMap<>();
      for (YearMonth month : changed.months()) {
        MeterLog page = after.within(Span.of(month));
        if (page.differences(before.within(Span.of(month))).findAny().isPresent()) {
          pages.put(month, page);
        }
      }
      Span reach = after.within(changed).extent().orElse(changed).including(changed);
      boolean correction = before.within(changed).extent().isPresent();
      store.write(
          versions.next(
              version,
              reach,
              correction,
              actor,
              holding.contract().id(),
              firstDayAffected(changed)),
          holding.supply(),
          pages);
    }
    return new Change(before, after);
  }

  /** The gap since the reading before is spread anew, and without one anything may change. */
  private LocalDate firstDayAffected(Span changed) {
    Points registers = outline.offtake().registers();
    int before = registers.floor(changed.from() - 1);
    boolean onlyIntervals = before < 0 && outline.offtake().intervals().size() > 0;
    int from =
        before >= 0
            ? registers.at(before)
            : onlyIntervals ? changed.from() - 1 : holding.span().from();
    return Quarters.day(from, holding.commodity());
  }
}
