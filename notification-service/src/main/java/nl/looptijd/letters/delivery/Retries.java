package nl.looptijd.letters.delivery;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.history.Letter;

/** When a deferred e-mail is tried again (rule N2). */
final class Retries {
  private static final Duration SHORTEST = Duration.ofMinutes(1);
  private static final Duration LONGEST = Duration.ofHours(4);
  private static final int MAX_DOUBLINGS = 10;
  private static final int TRIES_LEFT = 4;

  private Retries() {}

  static Optional<LocalDate> deferredOn(Letter letter) {
    return letter
        .lastAttempt()
        .filter(last -> last.outcome() == Letter.Outcome.DEFERRED)
        .map(Letter.Attempt::on);
  }

  /** The wait doubles with each attempt, but takes at most a quarter of the time that is left. */
  static Instant next(int earlierAttempts, LocalDate deadline, Instant now) {
    Duration doubled = SHORTEST.multipliedBy(1L << Math.min(earlierAttempts, MAX_DOUBLINGS));
    Duration left = Duration.between(now, deadline.plusDays(1).atStartOfDay(DutchCalendar.ZONE));
    Duration share = left.isNegative() ? LONGEST : left.dividedBy(TRIES_LEFT);
    Duration wait = Collections.min(List.of(doubled, share, LONGEST));
    return now.plus(Collections.max(List.of(wait, SHORTEST)));
  }
}
