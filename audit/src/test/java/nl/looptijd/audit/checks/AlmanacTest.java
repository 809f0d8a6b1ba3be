package nl.looptijd.audit.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import nl.looptijd.contract.calendar.DutchCalendar;
import org.junit.jupiter.api.Test;

class AlmanacTest {
  @Test
  void itAgreesWithTheServicesCalendarOnEveryDayOfACentury() {
    LocalDate.of(2000, 1, 1)
        .datesUntil(LocalDate.of(2100, 1, 1))
        .forEach(
            day -> {
              assertThat(Almanac.stretched(day)).isEqualTo(DutchCalendar.statutoryLastDay(day));
              assertThat(Almanac.workingDaysAfter(day, 5))
                  .isEqualTo(DutchCalendar.plusWorkingDays(day, 5));
            });
  }
}
