package nl.looptijd.contract.money;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** kWh of power or m3 of gas, to the thousandth and never negative. */
public record Volume(BigDecimal units) {
  public static final Volume ZERO = new Volume(BigDecimal.ZERO);

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Volume {
    if (units.signum() < 0) {
      throw new IllegalArgumentException("cannot be negative");
    }
    units = Decimals.canonical(units, 10, 0, 3);
  }

  public static Volume of(String units) {
    return new Volume(new BigDecimal(units));
  }

  public static Volume rounded(BigDecimal exact) {
    return new Volume(exact.setScale(3, RoundingMode.HALF_UP));
  }

  @JsonValue
  @Override
  public String toString() {
    return units.toPlainString();
  }
}
