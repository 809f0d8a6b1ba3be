package nl.looptijd.tables;

import java.time.LocalDate;
import java.util.Iterator;

/**
 * The rows below a header.
 *
 * @param separator between the cells of a text file; a tab for a workbook
 * @param dayZero the date from which a workbook counts days
 */
record Source(Header header, Iterator<Cells> rows, char separator, LocalDate dayZero) {
  static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
}
