package nl.looptijd.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8 CSV that a spreadsheet opens without taking any text for a formula. */
public final class SafeCsv implements AutoCloseable {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  /**
   * A Dutch spreadsheet splits on semicolons and ignores our quotes, so a cell can start there too.
   */
  private static final Pattern FORMULA_START =
      Pattern.compile(
          "(^|[;\\t\\r\\n])(?=[ \"\\u00a0\\u3000]*+[-=+@\\uFF1D\\uFF0B\\uFF0D\\uFF20])|^(?=[\\t\\r])");

  private final Writer out;
  private final CsvWriter csv;

  /** Starts with a byte-order mark, without which Excel takes the file for Windows-1252. */
  public SafeCsv(OutputStream file, String... header) {
    out = new BufferedWriter(new OutputStreamWriter(file, UTF_8));
    csv = CsvWriter.builder().bufferSize(0).build(out);
    try {
      out.write('\uFEFF');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row(List.of(header));
  }

  /** Each value as its {@code toString}; null is an empty cell. */
  public void row(@Nullable Object... values) {
    row(Arrays.asList(values));
  }

  public void row(List<?> values) {
    csv.writeRecord(values.stream().map(SafeCsv::cell).toList());
  }

  /** Flushes, and leaves the stream open. */
  @Override
  public void close() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cell(@Nullable Object value) {
    String text =
        value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
    return NUMBER.matcher(text).matches() ? text : FORMULA_START.matcher(text).replaceAll("$1'");
  }
}
