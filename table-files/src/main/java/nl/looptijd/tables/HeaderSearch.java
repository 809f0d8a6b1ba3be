package nl.looptijd.tables;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.TooLarge;

/** Looks for the header below any title lines, and remembers the likeliest row for the message. */
final class HeaderSearch {
  private static final int MAX_TITLE_ROWS = 50;

  private final Predicate<Header> wanted;
  private Optional<Header> widest = Optional.empty();

  HeaderSearch(Predicate<Header> wanted) {
    this.wanted = wanted;
  }

  /** Leaves the rows just past the header. */
  Optional<Header> in(Iterator<Cells> rows) {
    for (int seen = 0; seen <= MAX_TITLE_ROWS && rows.hasNext(); seen++) {
      Header header = new Header(rows.next());
      if (header.width() > Limits.COLUMNS) {
        throw new TooLarge("A table has at most " + Limits.COLUMNS + " columns.");
      }
      if (wanted.test(header)) {
        return Optional.of(header);
      }
      if (widest.stream().allMatch(other -> other.namedColumns() < header.namedColumns())) {
        widest = Optional.of(header);
      }
    }
    return Optional.empty();
  }

  BadInput notFound(Function<Header, String> expected) {
    return widest
        .map(
            row ->
                new BadInput(
                    "row " + row.number(),
                    "is no header with " + expected.apply(row) + "; it has " + row))
        .orElseGet(() -> new BadInput("file", "is empty"));
  }
}
