package nl.looptijd.pricing.readings.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import nl.looptijd.pricing.meter.Thousandths;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.Row;

/** The columns of one direction, one for each tariff, and their sum in a row. */
final class VolumeColumns {
  static final long BLANK = -1;
  private static final BigDecimal MAX = new BigDecimal("999999999");

  private final List<Column> columns;
  private final List<Integer> shifts;
  private final boolean blankIsZero;
  private int filledBefore;

  VolumeColumns(List<Column> columns, boolean blankIsZero) {
    this.columns = columns;
    this.shifts = columns.stream().map(VolumeColumns::toKwh).toList();
    this.blankIsZero = blankIsZero;
  }

  /**
   * In thousandths. A tariff that is blank in some rows only would silently drop out of the sum.
   */
  long sum(Row row) {
    BigDecimal sum = BigDecimal.ZERO;
    int filled = 0;
    for (int i = 0; i < columns.size(); i++) {
      Optional<BigDecimal> value = row.optionalDecimal(columns.get(i));
      if (value.isPresent()) {
        BigDecimal units = value.get().movePointRight(shifts.get(i));
        if (units.signum() < 0 || units.compareTo(MAX) > 0) {
          throw row.problem(
              columns.get(i), units.signum() < 0 ? "is negative" : "is more than any meter shows");
        }
        sum = sum.add(units);
        filled++;
      }
    }
    if (filled == 0) {
      return BLANK;
    }
    if (!blankIsZero && filledBefore != 0 && filled != filledBefore) {
      throw row.problem(
          "has a value for "
              + filled
              + " of the tariffs, where the rows before it have "
              + filledBefore);
    }
    filledBefore = filled;
    return Thousandths.of(sum);
  }

  private static int toKwh(Column column) {
    if (column.key().endsWith("mwh")) {
      return 3;
    }
    return column.key().endsWith("wh") && !column.key().endsWith("kwh") ? -3 : 0;
  }
}
