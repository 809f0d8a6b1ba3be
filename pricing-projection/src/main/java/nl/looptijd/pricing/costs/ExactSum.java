package nl.looptijd.pricing.costs;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A sum of products of longs, held in 128 bits: exact, and without an object for each term. */
final class ExactSum {
  private long high;
  private long low;

  void add(long one, long other) {
    long product = one * other;
    long sum = low + product;
    long carry = ((low & product) | ((low | product) & ~sum)) >>> 63;
    high = Math.addExact(high, Math.multiplyHigh(one, other) + carry);
    low = sum;
  }

  BigDecimal value(int scale) {
    BigInteger upper = BigInteger.valueOf(high + (low >>> 63)).shiftLeft(Long.SIZE);
    return new BigDecimal(upper.add(BigInteger.valueOf(low)), scale);
  }
}
