package nl.looptijd.pricing.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract's price in each of a day's 23, 24 or 25 hours. */
public record PriceCurve(LocalDate day, String product, boolean provisional, List<Hour> hours) {
  public record Hour(
      OffsetDateTime start,
      @Nullable BigDecimal marketPrice,
      @Nullable BigDecimal unitPriceInclVat) {}
}
