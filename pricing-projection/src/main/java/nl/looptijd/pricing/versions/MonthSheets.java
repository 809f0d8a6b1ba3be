package nl.looptijd.pricing.versions;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;

/** Values by quarter-hour that are being put together, a month at a time. */
public final class MonthSheets {
  private final NavigableMap<YearMonth, long[]> months = new TreeMap<>();
  private final Function<Span, long[]> initial;
  private Span openMonth = new Span(0, 0);
  private long[] open = {};

  /** Each month starts as what the function gives for it. */
  public MonthSheets(Function<Span, long[]> initial) {
    this.initial = initial;
  }

  public static MonthSheets empty() {
    return new MonthSheets(month -> QuarterValues.unknown(month.length()));
  }

  /** Gives the value that stood there. */
  public long set(int quarter, long value) {
    turnTo(quarter);
    long old = open[quarter - openMonth.from()];
    open[quarter - openMonth.from()] = value;
    return old;
  }

  /** A copy of the four values of the hour that starts with this quarter. */
  public long[] hour(int quarter) {
    turnTo(quarter);
    int at = quarter - openMonth.from();
    return Arrays.copyOfRange(open, at, at + Quarters.PER_HOUR);
  }

  public void setHour(int quarter, long[] four) {
    turnTo(quarter);
    System.arraycopy(four, 0, open, quarter - openMonth.from(), Quarters.PER_HOUR);
  }

  public NavigableMap<YearMonth, long[]> months() {
    return months;
  }

  private void turnTo(int quarter) {
    if (!openMonth.contains(quarter)) {
      YearMonth month = Quarters.month(quarter);
      openMonth = Span.of(month);
      open = months.computeIfAbsent(month, key -> initial.apply(openMonth));
    }
  }
}
