package nl.looptijd.contract.calendar;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The days from one date up to, not including, another. Without {@code until} they never end. */
public record Days(LocalDate from, @Nullable LocalDate until) {

  public Days {
    until = until == null ? null : DutchCalendar.later(from, until);
  }

  public static Days startingOn(LocalDate from) {
    return new Days(from, null);
  }

  public boolean holdsNoDay() {
    return from.equals(until);
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(from) && reaches(day);
  }

  /** Whether these days have not ended by that one. */
  public boolean reaches(LocalDate day) {
    return until == null || day.isBefore(until);
  }

  public boolean overlaps(Days other) {
    return !within(other).holdsNoDay();
  }

  /** The days that both have; none when they do not meet. */
  public Days within(Days other) {
    return new Days(DutchCalendar.later(from, other.from), until).endingBy(other.until);
  }

  public Days endingBy(@Nullable LocalDate end) {
    return end != null && reaches(end) ? new Days(from, end) : this;
  }
}
