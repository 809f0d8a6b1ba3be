package nl.looptijd.pricing.readings.files;

import java.util.function.IntToLongFunction;
import nl.looptijd.pricing.meter.Flow;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.meter.Points;
import nl.looptijd.pricing.time.Quarters;

/** Register readings are kept by the quarter-hour: each quarter takes the reading nearest to it. */
final class RegisterRows {
  private RegisterRows() {}

  static MeterLog log(RawRows rows) {
    return new MeterLog(flow(rows, rows::offtake), flow(rows, rows::feedIn));
  }

  private static Flow flow(RawRows rows, IntToLongFunction value) {
    Points.Builder registers = new Points.Builder(0);
    int best = -1;
    for (int i = 0; i < rows.size(); i++) {
      if (value.applyAsLong(i) != VolumeColumns.BLANK) {
        boolean sameQuarter = best >= 0 && quarter(rows, best) == quarter(rows, i);
        if (best >= 0 && !sameQuarter) {
          registers.add(quarter(rows, best), value.applyAsLong(best));
        }
        best = sameQuarter && distance(rows, best) <= distance(rows, i) ? best : i;
      }
    }
    if (best >= 0) {
      registers.add(quarter(rows, best), value.applyAsLong(best));
    }
    return Flow.ofRegisters(registers.build());
  }

  private static int quarter(RawRows rows, int index) {
    return Quarters.nearest(rows.second(index));
  }

  private static long distance(RawRows rows, int index) {
    return Math.abs(rows.second(index) - (long) quarter(rows, index) * Quarters.SECONDS);
  }
}
