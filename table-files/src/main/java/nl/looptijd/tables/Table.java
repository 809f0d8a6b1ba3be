package nl.looptijd.tables;

import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A CSV file or xlsx sheet, read as people save it, one row at a time and once.
 *
 * <pre>{@code
 * Table table = Table.read(file, Limits.of(32, 500_000), "contract", "effectiveDate");
 * Column date = table.header().column("effectiveDate");
 * for (Row row : table) {
 *   row.date(date);
 * }
 * }</pre>
 *
 * What cannot be understood, or could mean two things, is a {@link BadInput} that names the row.
 */
public final class Table implements Iterable<Row> {
  private final Source source;
  private final RowsAhead rows;
  private final Spelling spelling;

  private Table(Source source, Limits limits) {
    this.source = source;
    this.rows = new RowsAhead(source, limits.rows());
    this.spelling = new Spelling(source, rows);
  }

  /** The header is the first row that has all these columns. The caller closes the stream. */
  public static Table read(InputStream file, Limits limits, String... columns) {
    return read(
        FileContent.of(file, limits),
        likeliest -> lackedBy(likeliest, columns),
        header -> Stream.of(columns).allMatch(header::has));
  }

  /**
   * The header is the first row that passes the test.
   *
   * @param expected completes "is no header with ...", for a file in which none does
   */
  public static Table read(FileContent content, String expected, Predicate<Header> isHeader) {
    return read(content, likeliest -> expected, isHeader);
  }

  private static Table read(
      FileContent content, Function<Header, String> expected, Predicate<Header> isHeader) {
    HeaderSearch search = new HeaderSearch(isHeader);
    Source source =
        content
            .workbook()
            .map(bytes -> Workbook.open(bytes, search))
            .orElseGet(() -> DelimitedText.open(content, search))
            .orElseThrow(() -> search.notFound(expected));
    return new Table(source, content.limits());
  }

  private static String lackedBy(Header header, String... columns) {
    List<String> lacking = Stream.of(columns).filter(name -> !header.has(name)).toList();
    return (lacking.size() == 1 ? "the column " : "the columns ") + String.join(", ", lacking);
  }

  public Header header() {
    return source.header();
  }

  /** For a layout that is known to write 01/02/2024 for the first of February. */
  public void expectDayFirst() {
    spelling.expectDayFirst();
  }

  @Override
  public Iterator<Row> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.peek(0).isPresent();
      }

      @Override
      public Row next() {
        return new Row(rows.take(), spelling);
      }
    };
  }
}
