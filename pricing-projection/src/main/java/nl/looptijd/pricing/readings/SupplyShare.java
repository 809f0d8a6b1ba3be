package nl.looptijd.pricing.readings;

import nl.looptijd.pricing.meter.Flow;
import nl.looptijd.pricing.meter.Intervals;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.meter.Points;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;

/**
 * The part of a delivery that belongs to one supply. Where the supply starts or ends between two
 * readings, it also gets the one outside, without which that gap could not be estimated.
 */
final class SupplyShare {
  private static final int FURTHEST_OUTSIDE = 92 * Quarters.PER_DAY;

  private final Holding holding;
  private final Span span;

  SupplyShare(Holding holding) {
    this.holding = holding;
    this.span = holding.span();
  }

  /** Whether the delivery comes near enough to matter. */
  boolean isNear(Span extent) {
    return extent.overlaps(
        new Span(span.from() - FURTHEST_OUTSIDE, span.until() + FURTHEST_OUTSIDE + 1));
  }

  /** The previous holder's log lends its last reading, if that supply ended as this one began. */
  MeterLog of(MeterLog delivered, MeterLog stored, MeterLog previousHolder) {
    return new MeterLog(
        of(delivered.offtake(), stored.offtake(), previousHolder.offtake()),
        of(delivered.feedIn(), stored.feedIn(), previousHolder.feedIn()));
  }

  private Flow of(Flow delivered, Flow stored, Flow previousHolder) {
    Flow inside = delivered.within(holding.readingSpan());
    // What was recorded with a meter exchange goes before a file's reading of that moment.
    Points registers =
        inside
            .registers()
            .keeping(
                i ->
                    !stored.lastOfOldMeter().has(inside.registers().at(i))
                        || !inside.lastOfOldMeter().isEmpty());
    Flow known = stored.with(new Flow(registers, inside.lastOfOldMeter(), Intervals.NONE));
    Points after = after(delivered.registers(), known.registers());
    Points before =
        before(
            previousHolder.registers().with(delivered.registers()),
            known.with(Flow.ofRegisters(after)));
    Intervals intervals = delivered.intervals();
    return new Flow(
        registers.with(before).with(after),
        inside.lastOfOldMeter(),
        intervals.keeping(i -> intervals.span(i).overlaps(span)));
  }

  private Points before(Points offered, Flow known) {
    Points registers = known.registers();
    int index = offered.floor(span.from());
    int own = registers.floor(span.from());
    boolean helps =
        index >= 0
            && own + 1 < registers.size()
            && span.from() - offered.at(index) <= FURTHEST_OUTSIDE
            && (own < 0 || isBetter(offered, index, registers, own, span.from()))
            && offered.value(index) <= known.valueOnArrival(own + 1);
    return helps ? Points.of(offered.at(index), offered.value(index)) : Points.NONE;
  }

  /** Nearer to the supply's edge than the outside reading that is kept, or a new value for it. */
  private static boolean isBetter(Points offered, int index, Points known, int own, int edge) {
    int step = Integer.compare(offered.at(index), known.at(own));
    return known.at(own) != edge
        && Math.abs(offered.at(index) - edge) <= Math.abs(known.at(own) - edge)
        && step * Long.compare(offered.value(index), known.value(own)) >= 0;
  }

  private Points after(Points offered, Points known) {
    int index = offered.ceiling(span.until());
    int own = known.ceiling(span.until());
    boolean helps =
        index < offered.size()
            && own > 0
            && offered.at(index) - span.until() <= FURTHEST_OUTSIDE
            && (own == known.size() || isBetter(offered, index, known, own, span.until()))
            && offered.value(index) >= known.value(own - 1);
    return helps ? Points.of(offered.at(index), offered.value(index)) : Points.NONE;
  }
}
