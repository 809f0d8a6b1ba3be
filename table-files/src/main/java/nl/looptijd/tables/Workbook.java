package nl.looptijd.tables;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.TooLarge;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The first visible sheet of an xlsx file that has the header. It holds nothing but memory. */
final class Workbook implements Iterator<Cells> {
  private static final LocalDate DAY_ZERO_ON_OLD_MACS = LocalDate.of(1904, 1, 1);

  /** A spreadsheet shows 15 digits; what follows them is the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int MAX_EXPONENT = 40;

  private final Iterator<Cells> rows;

  private Workbook(Sheet sheet) throws IOException {
    rows = sheet.openStream().map(Workbook::cells).filter(cells -> !cells.isEmpty()).iterator();
  }

  static Optional<Source> open(byte[] bytes, HeaderSearch search) {
    return reading(
        () -> {
          var book =
              new ReadableWorkbook(
                  new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
          LocalDate dayZero = book.isDate1904() ? DAY_ZERO_ON_OLD_MACS : Source.DAY_ZERO;
          for (Sheet sheet : book.getSheets().filter(Workbook::isShown).toList()) {
            Workbook rows = new Workbook(sheet);
            Optional<Header> header = search.in(rows);
            if (header.isPresent()) {
              return Optional.of(new Source(header.get(), rows, '\t', dayZero));
            }
          }
          return Optional.empty();
        });
  }

  @Override
  public boolean hasNext() {
    return reading(rows::hasNext);
  }

  @Override
  public Cells next() {
    return reading(rows::next);
  }

  private static boolean isShown(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.VISIBLE;
  }

  private static Cells cells(org.dhatim.fastexcel.reader.Row row) {
    List<String> texts = new ArrayList<>();
    BitSet numeric = new BitSet();
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      if (value instanceof BigDecimal number && Math.abs(number.scale()) <= MAX_EXPONENT) {
        numeric.set(texts.size());
        texts.add(
            (number.scale() == 0 ? number : number.round(SHOWN))
                .stripTrailingZeros()
                .toPlainString());
      } else {
        texts.add(value == null ? rawText(cell) : value.toString());
      }
    }
    return Cells.of(row.getRowNum(), texts, numeric);
  }

  private static String rawText(@Nullable Cell cell) {
    return cell == null ? "" : requireNonNullElse(cell.getRawValue(), "");
  }

  /** The library tells of a damaged file with whatever exception it runs into. */
  private static <T> T reading(Callable<T> step) {
    try {
      return step.call();
    } catch (BadInput | TooLarge known) {
      throw known;
    } catch (Exception e) {
      throw new BadInput("file", "is a damaged workbook, or another kind of Office file than xlsx");
    }
  }
}
