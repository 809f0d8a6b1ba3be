package nl.looptijd.pricing.time;

import java.time.Duration;
import java.time.Period;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nl.looptijd.contract.calendar.DutchCalendar;

/** How long each row of a file lasts, where the file gives only one time for a row. */
public enum Cadence {
  QUARTER_HOUR(Duration.ofMinutes(15)),
  HALF_HOUR(Duration.ofMinutes(30)),
  HOUR(Duration.ofHours(1)),
  DAY(Period.ofDays(1)),
  WEEK(Period.ofWeeks(1)),
  MONTH(Period.ofMonths(1));

  private final TemporalAmount length;

  Cadence(TemporalAmount length) {
    this.length = length;
  }

  /** The one that leads from one quarter-hour to the other, if any does. */
  public static Optional<Cadence> between(int earlier, int later) {
    return Stream.of(values()).filter(cadence -> cadence.after(earlier) == later).findFirst();
  }

  public int after(int quarter) {
    return length instanceof Duration fixed
        ? quarter + (int) (fixed.toSeconds() / Quarters.SECONDS)
        : Quarters.of(dutch(quarter).plus(length).toInstant());
  }

  public int before(int quarter) {
    return length instanceof Duration fixed
        ? quarter - (int) (fixed.toSeconds() / Quarters.SECONDS)
        : Quarters.of(dutch(quarter).minus(length).toInstant());
  }

  /** The shortest step that occurs between neighbours among quarters that are in order. */
  public static Optional<Cadence> of(int[] quarters) {
    return IntStream.range(1, quarters.length)
        .filter(i -> quarters[i] > quarters[i - 1])
        .boxed()
        .min(Comparator.comparingInt(i -> quarters[i] - quarters[i - 1]))
        .flatMap(i -> between(quarters[i - 1], quarters[i]));
  }

  private static ZonedDateTime dutch(int quarter) {
    return Quarters.instant(quarter).atZone(DutchCalendar.ZONE);
  }
}
