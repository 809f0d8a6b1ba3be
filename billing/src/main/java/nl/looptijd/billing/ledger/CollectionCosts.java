package nl.looptijd.billing.ledger;

import java.math.BigDecimal;
import java.util.List;
import nl.looptijd.contract.money.Money;

/** The statutory scale of collection costs (ZFG 14.2; Besluit BIK art. 2 and 2a). */
public final class CollectionCosts {
  private static final Money MINIMUM = Money.of("40");
  private static final Money MINIMUM_ON_REPEAT = Money.of("20");
  private static final Money MAXIMUM = Money.of("6775");

  private record Band(Money from, BigDecimal share) {
    Band(String from, String share) {
      this(Money.of(from), new BigDecimal(share));
    }
  }

  private static final List<Band> FROM_THE_TOP =
      List.of(
          new Band("200000", "0.005"),
          new Band("10000", "0.01"),
          new Band("5000", "0.05"),
          new Band("2500", "0.10"),
          new Band("0", "0.15"));

  private CollectionCosts() {}

  /** With {@code repeat}, the principal is made of further instalments of a consumer. */
  public static Money on(Money principal, boolean repeat) {
    if (principal.signum() <= 0) {
      return Money.ZERO;
    }
    Money byScale = byScale(principal);
    if (byScale.isMoreThan(MINIMUM)) {
      return byScale.min(MAXIMUM);
    }
    return repeat ? MINIMUM_ON_REPEAT : MINIMUM;
  }

  private static Money byScale(Money principal) {
    BigDecimal costs = BigDecimal.ZERO;
    Money left = principal;
    for (Band band : FROM_THE_TOP) {
      Money inBand = left.minus(band.from()).max(Money.ZERO);
      costs = costs.add(inBand.euros().multiply(band.share()));
      left = left.minus(inBand);
    }
    return Money.rounded(costs);
  }
}
