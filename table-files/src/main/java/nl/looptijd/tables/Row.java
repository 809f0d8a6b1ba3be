package nl.looptijd.tables;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nl.looptijd.contract.refusal.BadInput;

/**
 * One row of a {@link Table}. A cell that is needed and empty, or malformed, is a {@link BadInput}.
 */
public final class Row {
  private static final int MAX_QUOTED = 60;
  private static final Pattern RANGE = Pattern.compile(" +[-–] +");
  private static final Set<String> YES = Set.of("true", "yes", "y", "ja", "j", "waar", "1", "x");
  private static final Set<String> NO = Set.of("false", "no", "n", "nee", "onwaar", "0");

  /** What exports write for a number that they do not have. */
  private static final Set<String> NO_NUMBER =
      Set.of(
          "",
          "-",
          "–",
          "n/a",
          "#n/a",
          "#n/b",
          "n/e",
          "na",
          "nan",
          "null",
          "none",
          "nvt",
          "n.v.t.",
          "unknown",
          "unavailable");

  private final Cells cells;
  private final Spelling spelling;

  Row(Cells cells, Spelling spelling) {
    this.cells = cells;
    this.spelling = spelling;
  }

  /** As an editor or spreadsheet counts, from 1. */
  public long number() {
    return cells.number();
  }

  public boolean has(Column column) {
    return !cells.get(column.index()).isEmpty();
  }

  public String text(Column column) {
    if (!has(column)) {
      throw new BadInput(place(column), "is empty");
    }
    return cells.get(column.index());
  }

  public Optional<String> optionalText(Column column) {
    return has(column) ? Optional.of(text(column)) : Optional.empty();
  }

  public BigDecimal decimal(Column column) {
    return parsed(column, text -> spelling.decimal(cells, column.index()));
  }

  /** Empty for an empty cell, and for one like "-" or "N/A". */
  public Optional<BigDecimal> optionalDecimal(Column column) {
    return NO_NUMBER.contains(cells.get(column.index()).toLowerCase(Locale.ROOT))
        ? Optional.empty()
        : Optional.of(decimal(column));
  }

  public boolean yesOrNo(Column column) {
    String word = text(column).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw problem(column, "is neither yes nor no");
    }
    return YES.contains(word);
  }

  public LocalDate date(Column column) {
    return stamp(column).date();
  }

  /** A {@link Timeline} makes an instant of it. */
  public Stamp stamp(Column column) {
    return parsed(column, text -> spelling.stamp(cells, column.index()));
  }

  /** The start of a cell like "01-02-2024 13:00 - 01-02-2024 14:00", or its only time. */
  public Stamp start(Column column) {
    String text = text(column);
    Matcher dash = RANGE.matcher(text);
    return dash.find()
        ? parsed(column, whole -> spelling.stamp(whole.substring(0, dash.start()), cells))
        : stamp(column);
  }

  /** Makes a value of the cell's text. An IllegalArgumentException says what is wrong with it. */
  public <T> T parsed(Column column, Function<String, T> parse) {
    String text = text(column);
    try {
      return parse.apply(text);
    } catch (IllegalArgumentException e) {
      throw problem(column, requireNonNullElse(e.getMessage(), "is malformed"));
    }
  }

  /** Names the row and the column, and quotes the cell before the problem. */
  public BadInput problem(Column column, String problem) {
    return new BadInput(place(column), quoted(cells.get(column.index())) + " " + problem);
  }

  public BadInput problem(String problem) {
    return new BadInput("row " + number(), problem);
  }

  private String place(Column column) {
    return "row " + number() + ", column " + quoted(column.name());
  }

  static String quoted(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }
}
