package nl.looptijd.billing.collection;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.stream.Stream;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.event.Channel;

/** The term that a reminder gives: 14 days from the day after it is received (BW 6:96). */
public final class ReminderTerm {
  public static final int DAYS = 14;
  private static final int DAYS_IN_THE_POST = 2;

  private ReminderTerm() {}

  public static LocalDate lastDay(LocalDate sentOn, Channel channel) {
    return DutchCalendar.statutoryLastDay(receivedOn(sentOn, channel).plusDays(DAYS));
  }

  private static LocalDate receivedOn(LocalDate sentOn, Channel channel) {
    return channel == Channel.EMAIL
        ? sentOn
        : Stream.iterate(sentOn.plusDays(1), day -> day.plusDays(1))
            .filter(ReminderTerm::hasDelivery)
            .skip(DAYS_IN_THE_POST - 1)
            .findFirst()
            .orElseThrow();
  }

  private static boolean hasDelivery(LocalDate day) {
    return day.getDayOfWeek() != DayOfWeek.SUNDAY
        && day.getDayOfWeek() != DayOfWeek.MONDAY
        && !DutchCalendar.isHoliday(day);
  }
}
