package nl.looptijd.contract.money;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Euros in whole cents. */
public record Money(BigDecimal euros) implements Comparable<Money> {
  public static final Money ZERO = new Money(BigDecimal.ZERO);

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Money {
    euros = Decimals.canonical(euros, 16, 2, 2);
  }

  public static Money of(String euros) {
    return new Money(new BigDecimal(euros));
  }

  /** The one place where an exact sum becomes cents: half up. */
  public static Money rounded(BigDecimal exact) {
    return new Money(exact.setScale(2, RoundingMode.HALF_UP));
  }

  public Money plus(Money other) {
    return new Money(euros.add(other.euros));
  }

  public Money minus(Money other) {
    return new Money(euros.subtract(other.euros));
  }

  public Money negate() {
    return new Money(euros.negate());
  }

  public Money min(Money other) {
    return isMoreThan(other) ? other : this;
  }

  public Money max(Money other) {
    return isMoreThan(other) ? this : other;
  }

  public boolean isMoreThan(Money other) {
    return compareTo(other) > 0;
  }

  public int signum() {
    return euros.signum();
  }

  @Override
  public int compareTo(Money other) {
    return euros.compareTo(other.euros);
  }

  @JsonValue
  @Override
  public String toString() {
    return euros.toPlainString();
  }
}
