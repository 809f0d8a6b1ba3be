package nl.looptijd.pricing.costs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Division at 34 digits, and rounding that is not misled by the last of them. */
final class Exact {
  private static final int TRUSTED_DECIMALS = 20;

  private Exact() {}

  /** The amount times part / whole. */
  static BigDecimal part(BigDecimal amount, BigDecimal part, BigDecimal whole) {
    return part.compareTo(whole) == 0
        ? amount
        : amount.multiply(part).divide(whole, MathContext.DECIMAL128);
  }

  /** Three thirds of 0.005 are half a cent, and so round up. */
  static BigDecimal settled(BigDecimal value) {
    return value.setScale(TRUSTED_DECIMALS, RoundingMode.HALF_UP);
  }
}
