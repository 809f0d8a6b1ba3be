package nl.looptijd.pricing.costs;

import java.math.BigDecimal;
import nl.looptijd.pricing.market.HourlyPrices;
import nl.looptijd.pricing.meter.Thousandths;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.usage.UseGrid;

/** A volume, and what it is worth with each hour at that hour's market price. */
record Priced(BigDecimal volume, BigDecimal atMarket) {
  static final Priced NOTHING = new Priced(BigDecimal.ZERO, BigDecimal.ZERO);

  /** The use in the hours of the span whose scaled price lies below the limit. */
  static Priced of(UseGrid use, Span span, HourlyPrices prices, long below) {
    int first = use.indexOf(span.from());
    long volume = 0;
    ExactSum value = new ExactSum();
    for (int hour = 0, hours = span.hours(); hour < hours; hour++) {
      long price = prices.scaled(hour);
      long used = use.cell(first + hour);
      if (used != 0 && price < below) {
        volume += used;
        value.add(used, price);
      }
    }
    return new Priced(
        Thousandths.units(volume), value.value(Thousandths.SCALE + HourlyPrices.SCALE));
  }

  /** With this much added to every hour's price. */
  BigDecimal with(BigDecimal markup) {
    return atMarket.add(volume.multiply(markup));
  }

  Priced times(BigDecimal factor) {
    return new Priced(volume.multiply(factor), atMarket.multiply(factor));
  }

  Priced minus(Priced other) {
    return new Priced(volume.subtract(other.volume), atMarket.subtract(other.atMarket));
  }
}
