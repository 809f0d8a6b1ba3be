package nl.looptijd.contract.money;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;

/** Euros per kWh, m3 or day. */
public record UnitRate(BigDecimal euros) implements Comparable<UnitRate> {
  public static final int MAX_DECIMALS = 12;
  public static final UnitRate ZERO = new UnitRate(BigDecimal.ZERO);

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public UnitRate {
    euros = Decimals.canonical(euros, 4, 2, MAX_DECIMALS);
  }

  public static UnitRate of(String euros) {
    return new UnitRate(new BigDecimal(euros));
  }

  public UnitRate plus(UnitRate other) {
    return new UnitRate(euros.add(other.euros));
  }

  public UnitRate minus(UnitRate other) {
    return new UnitRate(euros.subtract(other.euros));
  }

  /** The exact product, not yet rounded to cents. */
  public BigDecimal times(BigDecimal quantity) {
    return euros.multiply(quantity);
  }

  @Override
  public int compareTo(UnitRate other) {
    return euros.compareTo(other.euros);
  }

  @JsonValue
  @Override
  public String toString() {
    return euros.toPlainString();
  }
}
