package nl.looptijd.pricing.time;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.refusal.BadInput;

/** Checks the period that a request asks about. */
public final class Periods {
  private Periods() {}

  public static Days checked(LocalDate from, LocalDate until, int maxDays) {
    Quarters.checked("from", from);
    Quarters.checked("until", until);
    if (!until.isAfter(from)) {
      throw new BadInput("until", "is the first day past the period, so it lies after from");
    }
    if (ChronoUnit.DAYS.between(from, until) > maxDays) {
      throw new BadInput("until", "lies at most " + maxDays + " days after from");
    }
    return new Days(from, until);
  }
}
