package nl.looptijd.pricing.profiles;

import java.math.BigDecimal;
import java.math.RoundingMode;
import nl.looptijd.pricing.time.Span;

/** The part of a year's use that falls in a span. Only the proportions between fractions count. */
public record Fraction(Span span, BigDecimal value) {
  long perQuarter() {
    return value
        .divide(BigDecimal.valueOf(span.length()), Profile.SCALE, RoundingMode.HALF_UP)
        .unscaledValue()
        .longValueExact();
  }
}
