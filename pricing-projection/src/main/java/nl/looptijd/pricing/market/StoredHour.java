package nl.looptijd.pricing.market;

import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.versions.QuarterValues;

/**
 * How an hour stands among the four values of its quarters: four prices, or one price followed by
 * three marks that say that it holds for the whole hour.
 */
final class StoredHour {
  /** Prices are kept to this many decimals of a euro. */
  static final int SCALE = 12;

  private static final long WHOLE_HOUR = Long.MIN_VALUE + 1;

  private StoredHour() {}

  static long[] whole(long price) {
    return new long[] {price, WHOLE_HOUR, WHOLE_HOUR, WHOLE_HOUR};
  }

  static boolean isWhole(long[] quarters, int at) {
    return quarters[at + 1] == WHOLE_HOUR;
  }

  /** The mean of the four (rule P2), exact at two more decimals; unknown if any one is. */
  static long price(long[] quarters, int at) {
    if (isWhole(quarters, at)) {
      return quarters[at] * 100;
    }
    long sum = 0;
    for (int i = at; i < at + Quarters.PER_HOUR; i++) {
      if (quarters[i] == QuarterValues.UNKNOWN) {
        return QuarterValues.UNKNOWN;
      }
      sum += quarters[i];
    }
    return sum * 25;
  }
}
