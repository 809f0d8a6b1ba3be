package nl.looptijd.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nl.looptijd.contract.refusal.BadInput;

/** A table's columns. Names match whatever their case, spacing, accents and punctuation. */
public final class Header {
  private static final int MAX_SHOWN = 12;

  private final Cells cells;
  private final List<Column> columns;

  Header(Cells cells) {
    this.cells = cells;
    this.columns =
        IntStream.range(0, cells.texts().size())
            .mapToObj(i -> new Column(i, cells.get(i), Column.keyOf(cells.get(i))))
            .toList();
  }

  public List<Column> columns() {
    return columns;
  }

  /** Whether a column has any of these names. */
  public boolean has(String... names) {
    return Stream.of(names).anyMatch(name -> !named(name).isEmpty());
  }

  /** The column with the first of these names that occurs. */
  public Optional<Column> find(String... names) {
    return Stream.of(names).map(this::named).flatMap(same -> only(same).stream()).findFirst();
  }

  public Column column(String... names) {
    return find(names).orElseThrow(() -> problem("has no column " + names[0]));
  }

  /** The columns whose whole {@link Column#key} matches. Two of one name are refused. */
  public List<Column> matching(Pattern key) {
    List<Column> found = columns.stream().filter(c -> key.matcher(c.key()).matches()).toList();
    found.forEach(column -> only(named(column.name())));
    return found;
  }

  public boolean anyMatches(Pattern key) {
    return columns.stream().anyMatch(column -> key.matcher(column.key()).matches());
  }

  public BadInput problem(String problem) {
    return new BadInput("row " + number(), problem);
  }

  long number() {
    return cells.number();
  }

  int width() {
    return columns.size();
  }

  long namedColumns() {
    return columns.stream().filter(c -> c.key().chars().anyMatch(Character::isLetter)).count();
  }

  /** Files that were pasted together repeat their header. */
  boolean isRepeatedBy(Cells row) {
    return cells.texts().equals(row.texts());
  }

  private List<Column> named(String name) {
    String key = Column.keyOf(name);
    return columns.stream().filter(column -> column.key().equals(key)).toList();
  }

  private Optional<Column> only(List<Column> same) {
    if (same.size() > 1) {
      throw problem("has the column " + Row.quoted(same.get(0).name()) + " twice");
    }
    return same.stream().findFirst();
  }

  @Override
  public String toString() {
    return columns.stream()
        .limit(MAX_SHOWN)
        .map(column -> Row.quoted(column.name()))
        .collect(Collectors.joining(", ", "", width() > MAX_SHOWN ? ", ..." : ""));
  }
}
