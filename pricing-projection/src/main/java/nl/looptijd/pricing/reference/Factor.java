package nl.looptijd.pricing.reference;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import nl.looptijd.contract.refusal.BadInput;

/** An exact number without a currency: a VAT rate, a calorific value, a correction factor. */
public record Factor(BigDecimal value) {
  private static final int MAX_DIGITS = 4;
  private static final int MAX_DECIMALS = 12;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Factor {
    if ((long) value.precision() - value.scale() > MAX_DIGITS || value.scale() > MAX_DECIMALS) {
      throw new IllegalArgumentException(
          "has at most "
              + MAX_DIGITS
              + " digits before the point and "
              + MAX_DECIMALS
              + " after it");
    }
    value = value.stripTrailingZeros();
  }

  public static Factor of(String value) {
    return new Factor(new BigDecimal(value));
  }

  void requireBetween(String field, String min, String max, String hint) {
    if (value.compareTo(new BigDecimal(min)) < 0 || value.compareTo(new BigDecimal(max)) > 0) {
      throw new BadInput(field, "lies between " + min + " and " + max + ", " + hint);
    }
  }

  @JsonValue
  @Override
  public String toString() {
    return value.toPlainString();
  }
}
