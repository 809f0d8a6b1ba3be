package nl.looptijd.pricing.profiles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.versions.DataVersion;
import nl.looptijd.pricing.versions.QuarterValues;

/** One version of a profile: how use is expected to fall over the quarter-hours. */
public final class Profile {
  /** The decimals to which a quarter-hour's fraction is kept. */
  static final int SCALE = 11;

  private final DataVersion version;
  private final QuarterValues values;

  Profile(DataVersion version, QuarterValues values) {
    this.version = version;
    this.values = values;
  }

  public DataVersion version() {
    return version;
  }

  /** A weight for each quarter, if the profile knows them all. */
  public Optional<long[]> weights(Span span) {
    if (version.version() == 0) {
      return Optional.empty();
    }
    long[] weights = values.read(version, span);
    return Arrays.stream(weights).anyMatch(weight -> weight == QuarterValues.UNKNOWN)
        ? Optional.empty()
        : Optional.of(weights);
  }

  /**
   * The years' worth of volume in those days. Days that the profile does not reach count as the
   * same dates of its latest whole year.
   */
  public Optional<BigDecimal> share(LocalDate from, LocalDate until) {
    BigDecimal share = BigDecimal.ZERO;
    for (LocalDate start = from;
        start.isBefore(until);
        start = start.withDayOfYear(1).plusYears(1)) {
      LocalDate first = start;
      LocalDate end = DutchCalendar.earlier(until, first.withDayOfYear(1).plusYears(1));
      Optional<BigDecimal> part = inOneYear(first, end).or(() -> inLatestWholeYear(first, end));
      if (part.isEmpty()) {
        return part;
      }
      share = share.add(part.get());
    }
    return Optional.of(share);
  }

  /** A whole year counts as one, whatever its fractions add up to. */
  private Optional<BigDecimal> inOneYear(LocalDate from, LocalDate until) {
    BigDecimal year = wholeYear(from.getYear()).orElse(BigDecimal.ONE);
    return sum(from, until).map(part -> part.divide(year, MathContext.DECIMAL128));
  }

  private Optional<BigDecimal> inLatestWholeYear(LocalDate from, LocalDate until) {
    Span known = values.extent(version).orElse(new Span(0, 0));
    int firstYear = Quarters.month(known.from()).getYear();
    for (int year = Quarters.month(known.until()).getYear(); year >= firstYear; year--) {
      if (wholeYear(year).isPresent()) {
        int shift = year - from.getYear();
        return inOneYear(from.plusYears(shift), until.plusYears(shift));
      }
    }
    return Optional.empty();
  }

  private Optional<BigDecimal> wholeYear(int year) {
    return sum(LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 1, 1))
        .filter(sum -> sum.signum() > 0);
  }

  private Optional<BigDecimal> sum(LocalDate from, LocalDate until) {
    return weights(Span.of(new Days(from, until), Commodity.POWER))
        .map(
            weights -> BigDecimal.valueOf(Arrays.stream(weights).reduce(0, Math::addExact), SCALE));
  }
}
