package nl.looptijd.contract.connection;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import nl.looptijd.contract.calendar.DutchCalendar;

/** What a contract supplies. Its days begin at midnight for power and at 06:00 for gas. */
public enum Commodity {
  POWER("kWh", 0),
  GAS("m³", 6);

  private final String unit;
  private final int firstHour;

  Commodity(String unit, int firstHour) {
    this.unit = unit;
    this.firstHour = firstHour;
  }

  public String unit() {
    return unit;
  }

  public Instant startOf(LocalDate day) {
    return day.atTime(firstHour, 0).atZone(DutchCalendar.ZONE).toInstant();
  }

  public LocalDate dayOf(Instant instant) {
    return LocalDateTime.ofInstant(instant, DutchCalendar.ZONE).minusHours(firstHour).toLocalDate();
  }
}
