package nl.looptijd.pricing.usage;

import java.time.OffsetDateTime;
import java.util.List;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.pricing.time.TimeSpan;

/**
 * A contract's use as metered, summed over its connections.
 *
 * @param missing time of which the use is not known; it is in neither the intervals nor the totals
 */
public record Usage(
    Volume offtake, Volume feedIn, List<Interval> intervals, List<TimeSpan> missing) {
  public record Interval(OffsetDateTime start, Volume offtake, Volume feedIn, boolean estimated) {}
}
