package nl.looptijd.contract.fees;

import com.fasterxml.jackson.annotation.JsonProperty;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.Volume;

/** The amount charged for a period whose gross feed-in reaches {@code from} (terugleverschaal). */
public record FeedInScale(
    @JsonProperty(required = true) Volume from, @JsonProperty(required = true) Money amount) {

  public FeedInScale {
    if (from == null || amount == null || amount.signum() < 0) {
      throw new IllegalArgumentException("needs from and an amount of zero or more");
    }
  }
}
