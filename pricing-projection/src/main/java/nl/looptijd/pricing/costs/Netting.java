package nl.looptijd.pricing.costs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.refusal.Article;

/**
 * Until 2027, a connection's feed-in is set off against its offtake over the whole period (rules
 * B2, B5 and B6). Where there is more feed-in, the same share of every hour is netted.
 */
final class Netting {
  private final List<Slice> slices;
  private final BigDecimal offtake;
  private final BigDecimal feedIn;

  Netting(List<Slice> all) {
    slices = all.stream().filter(slice -> slice.conditions().nets()).toList();
    offtake = Slice.sum(slices, slice -> slice.offtake().volume());
    feedIn = Slice.sum(slices, slice -> slice.feedIn().volume());
  }

  /** The slice's part of the volume that bears energy tax, in proportion to its offtake. */
  BigDecimal taxed(Slice slice) {
    BigDecimal own = slice.offtake().volume();
    if (!slice.conditions().nets() || feedIn.signum() == 0) {
      return own;
    }
    return feedIn.compareTo(offtake) >= 0
        ? BigDecimal.ZERO
        : Exact.part(own, offtake.subtract(feedIn), offtake);
  }

  List<Charge> charges() {
    if (feedIn.signum() == 0) {
      return List.of();
    }
    BigDecimal netted = Exact.part(BigDecimal.ONE, offtake.min(feedIn), feedIn);
    List<Charge> charges = new ArrayList<>();
    List<Charge> marketSurplus = new ArrayList<>();
    for (Slice slice : slices) {
      Priced setOff = slice.feedIn().times(netted);
      Priced surplus = slice.feedIn().minus(setOff);
      Conditions conditions = slice.conditions();
      Article article = conditions.feedInArticle();
      if (slice.followsMarket()) {
        BigDecimal credit = setOff.with(conditions.fee(FeeComponent.PURCHASE_FEE));
        BigDecimal earned = surplus.with(conditions.surplusMarkup());
        charges.add(
            Charge.inAll(LineCode.NETTED_FEED_IN, slice, setOff.volume(), credit.negate())
                .under(article));
        marketSurplus.add(
            Charge.inAll(LineCode.FEED_IN_COMPENSATION, slice, surplus.volume(), earned.negate())
                .under(article)
                .withoutVat());
      } else {
        charges.add(
            Charge.atRate(
                LineCode.NETTED_FEED_IN,
                slice,
                setOff.volume(),
                conditions.fee(FeeComponent.SUPPLY_RATE).negate()));
        charges.add(
            Charge.atRate(
                    LineCode.FEED_IN_COMPENSATION,
                    slice,
                    surplus.volume(),
                    conditions.fee(FeeComponent.FEED_IN_RATE).negate())
                .withoutVat());
      }
    }
    charges.addAll(FeedInFrom2027.neverACost(marketSurplus));
    charges.addAll(scale());
    return charges;
  }

  /**
   * The gross feed-in off the market picks one scale, which is charged whole. If its amount changed
   * in the period, each amount counts for its own days.
   */
  private List<Charge> scale() {
    List<Slice> scaled = slices.stream().filter(slice -> !slice.followsMarket()).toList();
    BigDecimal gross = Slice.sum(scaled, slice -> slice.feedIn().volume());
    BigDecimal days = Slice.sum(scaled, slice -> slice.conditions().days());
    if (gross.signum() == 0
        || scaled.stream()
            .noneMatch(
                slice -> slice.conditions().plan().fees().has(FeeComponent.FEED_IN_SCALES))) {
      return List.of();
    }
    return scaled.stream()
        .map(
            slice -> {
              BigDecimal whole = slice.conditions().plan().fees().scaleAmount(gross).euros();
              return Charge.inAll(
                  LineCode.FEED_IN_COSTS,
                  slice,
                  slice.feedIn().volume(),
                  Exact.part(whole, slice.conditions().days(), days));
            })
        .toList();
  }
}
