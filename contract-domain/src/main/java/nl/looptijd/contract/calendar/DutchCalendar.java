package nl.looptijd.contract.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Dutch time, holidays, working days and statutory terms (Algemene termijnenwet). */
public final class DutchCalendar {
  public static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");

  /** Days that a decree equates with holidays. They stretch statutory terms only. */
  private static final Set<LocalDate> ADDED_BY_DECREE =
      Stream.of(
              "2023-04-28",
              "2023-05-19",
              "2024-05-10",
              "2024-12-27",
              "2025-05-30",
              "2026-01-02",
              "2026-05-15",
              "2027-05-07",
              "2028-04-28",
              "2028-05-26")
          .map(LocalDate::parse)
          .collect(Collectors.toUnmodifiableSet());

  private static final Set<MonthDay> FIXED_HOLIDAYS =
      Set.of(MonthDay.of(1, 1), MonthDay.of(5, 5), MonthDay.of(12, 25), MonthDay.of(12, 26));

  /** Good Friday, Easter Monday, Ascension Day and Whit Monday. */
  private static final Set<Long> DAYS_FROM_EASTER = Set.of(-2L, 1L, 39L, 50L);

  private DutchCalendar() {}

  public static boolean isHoliday(LocalDate day) {
    return FIXED_HOLIDAYS.contains(MonthDay.from(day))
        || day.equals(kingsDay(day.getYear()))
        || DAYS_FROM_EASTER.contains(ChronoUnit.DAYS.between(easter(day.getYear()), day));
  }

  public static boolean isWorkingDay(LocalDate day) {
    DayOfWeek weekday = day.getDayOfWeek();
    return weekday != DayOfWeek.SATURDAY && weekday != DayOfWeek.SUNDAY && !isHoliday(day);
  }

  public static LocalDate plusWorkingDays(LocalDate day, int count) {
    LocalDate result = day;
    for (int left = count; left > 0; ) {
      result = result.plusDays(1);
      if (isWorkingDay(result)) {
        left--;
      }
    }
    return result;
  }

  /** The last day of a statutory term that would by its length end on {@code day}. */
  public static LocalDate statutoryLastDay(LocalDate day) {
    LocalDate last = day;
    while (!isWorkingDay(last) || ADDED_BY_DECREE.contains(last)) {
      last = last.plusDays(1);
    }
    return last;
  }

  /** The first day that has {@code day} at least that long before it. */
  public static LocalDate firstDayAfter(LocalDate day, Period period) {
    LocalDate first = day.plus(period);
    while (first.minus(period).isBefore(day)) {
      first = first.plusDays(1);
    }
    return first;
  }

  public static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }

  public static LocalDate earlier(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }

  private static LocalDate kingsDay(int year) {
    LocalDate birthday = LocalDate.of(year, 4, 27);
    return birthday.getDayOfWeek() == DayOfWeek.SUNDAY ? birthday.minusDays(1) : birthday;
  }

  /** The anonymous Gregorian computus. */
  private static LocalDate easter(int year) {
    int golden = year % 19;
    int century = year / 100;
    int inCentury = year % 100;
    int lunarShift = (century - (century + 8) / 25 + 1) / 3;
    int toFullMoon = (19 * golden + century - century / 4 - lunarShift + 15) % 30;
    int toSunday = (32 + 2 * (century % 4) + 2 * (inCentury / 4) - toFullMoon - inCentury % 4) % 7;
    int correction = (golden + 11 * toFullMoon + 22 * toSunday) / 451;
    return LocalDate.of(year, 3, 22).plusDays(toFullMoon + toSunday - 7L * correction);
  }
}
