package nl.looptijd.contract.signup;

import java.time.LocalDate;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.terms.Terms;

/** The bedenktijd, a statutory term (rule S3). */
public final class CoolingOff {
  private static final int MAX_EXTRA_MONTHS = 12;

  private CoolingOff() {}

  public static LocalDate lastDay(LocalDate from, Terms terms) {
    return DutchCalendar.statutoryLastDay(from.plusDays(terms.signUp().coolingOff().days()));
  }

  /** While the customer has not been told of the right (BW 6:230o lid 2). */
  static LocalDate lastDayUndisclosed(LocalDate signedOn, Terms terms) {
    return DutchCalendar.statutoryLastDay(lastDay(signedOn, terms).plusMonths(MAX_EXTRA_MONTHS));
  }
}
