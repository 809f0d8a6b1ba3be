package nl.looptijd.pricing.time;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.Header;
import nl.looptijd.tables.Row;
import nl.looptijd.tables.Stamp;
import nl.looptijd.tables.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Where a table has its times.
 *
 * @param clock the time of day, in a table that has it apart from the date
 */
public record TimeColumn(Column column, @Nullable Column clock) {
  /** In order of preference: UTC has no doubled hour, and a start needs no cadence. */
  private static final List<Pattern> NAMES =
      Stream.of(
              "(datum|date|time|tijd|datetime|datumtijd|timestamp|start|mtu)utc|utc(time)?",
              "(hour|interval|period|periode)?(start|begin|from|van|vanaf)(time|tijd|date|datum)?|(date|datum|time)(from|van)",
              "datetime|datumtijd|datumentijd|timestamp|datumnl|mtu.*",
              "gasday|gasdag|date|datum|day|dag|deliverydate|leverdatum|leveringsdatum|opnamedatum",
              "time|tijd|tijdstip|moment")
          .map(Pattern::compile)
          .toList();

  private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?");
  private static final Pattern PART_OF_DAY = Pattern.compile("0(\\.\\d{1,20})?");
  private static final String[] DATES = {"date", "datum", "day", "dag"};

  public static boolean isIn(Header header, @Nullable String named) {
    return named == null ? NAMES.stream().anyMatch(header::anyMatches) : header.has(named);
  }

  public static TimeColumn of(Header header, @Nullable String named) {
    Column column =
        named != null
            ? header.column(named)
            : NAMES.stream()
                .flatMap(name -> header.matching(name).stream())
                .findFirst()
                .orElseThrow();
    Optional<Column> date = header.find(DATES);
    Optional<Column> clock = header.find("time", "tijd", "tijdstip", "van", "from", "start");
    boolean apart =
        date.isPresent() && clock.isPresent() && List.of(date.get(), clock.get()).contains(column);
    return apart ? new TimeColumn(date.get(), clock.get()) : new TimeColumn(column, null);
  }

  public Stamp stamp(Row row) {
    Stamp stamp = clock == null ? row.start(column) : withClock(row, clock);
    return column.key().contains("utc") ? stamp.inUtcUnlessStated() : stamp;
  }

  public Instant instant(Row row, Stamp stamp, Timeline timeline) {
    Instant instant = timeline.instant(row, column, stamp);
    if (!Quarters.isInRange(instant)) {
      throw row.problem(column, Quarters.RANGE);
    }
    return instant;
  }

  /** For a time that has to start a quarter-hour. */
  public int quarter(Row row, Timeline timeline) {
    Instant instant = instant(row, stamp(row), timeline);
    if (instant.getEpochSecond() % Quarters.SECONDS != 0) {
      throw row.problem(column, "does not start a quarter-hour");
    }
    return Quarters.of(instant);
  }

  private Stamp withClock(Row row, Column time) {
    String text = row.text(time);
    Matcher parts = CLOCK.matcher(text);
    long seconds;
    if (parts.matches()) {
      seconds =
          Long.parseLong(parts.group(1)) * 3600
              + Long.parseLong(parts.group(2)) * 60
              + Long.parseLong(requireNonNullElse(parts.group(3), "0"));
    } else if (PART_OF_DAY.matcher(text).matches()) {
      seconds =
          new BigDecimal(text)
              .multiply(BigDecimal.valueOf(86_400))
              .setScale(0, RoundingMode.HALF_UP)
              .longValue();
    } else {
      return row.start(time);
    }
    if (seconds > 86_400) {
      throw row.problem(time, "is not a time of day");
    }
    return new Stamp(row.date(column).atStartOfDay().plusSeconds(seconds), null, true);
  }
}
