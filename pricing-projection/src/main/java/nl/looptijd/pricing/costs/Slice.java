package nl.looptijd.pricing.costs;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import nl.looptijd.pricing.versions.DataVersion;

/**
 * The use under one set of conditions. Off the market, nothing has a market value.
 *
 * @param offtake as billed, so for gas corrected
 * @param feedInAtMinimum the part of the feed-in in hours in which the legal minimum is the better
 *     price
 * @param versions of the readings, prices and corrections behind it
 */
record Slice(
    Conditions conditions,
    BigDecimal metered,
    Priced offtake,
    Priced feedIn,
    Priced feedInAtMinimum,
    List<DataVersion> versions) {

  boolean followsMarket() {
    return conditions.terms().followsMarket();
  }

  static BigDecimal sum(List<Slice> slices, Function<Slice, BigDecimal> part) {
    return slices.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
