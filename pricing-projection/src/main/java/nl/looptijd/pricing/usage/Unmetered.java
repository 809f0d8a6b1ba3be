package nl.looptijd.pricing.usage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.contract.connection.UnmeteredUse;
import nl.looptijd.pricing.meter.Thousandths;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;

/** Gas without a meter is billed at a set volume a year, uncorrected (rule B4; ZV gas 2). */
public final class Unmetered {
  private Unmetered() {}

  /** For whole gas days within one year. */
  public static BigDecimal volume(UnmeteredUse use, Span span) {
    int perYear =
        switch (use) {
          case COOKING -> 65;
          case COOKING_AND_HOT_WATER -> 440;
        };
    LocalDate from = Quarters.day(span.from(), Commodity.GAS);
    long days = ChronoUnit.DAYS.between(from, Quarters.day(span.until(), Commodity.GAS));
    return BigDecimal.valueOf(perYear * days)
        .divide(BigDecimal.valueOf(from.lengthOfYear()), MathContext.DECIMAL128);
  }

  static UseGrid grid(UnmeteredUse use, Span window, int step) {
    UseGrid grid = new UseGrid(window, step, Spreading.EVENLY);
    grid.estimate(byYear(window), span -> Thousandths.of(volume(use, span)));
    return grid;
  }

  private static List<Span> byYear(Span window) {
    int first = Quarters.day(window.from(), Commodity.GAS).getYear();
    int last = Quarters.day(window.until() - 1, Commodity.GAS).getYear();
    return IntStream.rangeClosed(first, last)
        .mapToObj(year -> new Days(LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 1, 1)))
        .map(days -> Span.of(days, Commodity.GAS).within(window))
        .toList();
  }
}
