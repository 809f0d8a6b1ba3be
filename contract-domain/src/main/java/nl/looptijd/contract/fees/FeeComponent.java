package nl.looptijd.contract.fees;

import com.fasterxml.jackson.annotation.JsonValue;

/** The parts of a price that the supplier sets, as opposed to the market, the grid or the state. */
public enum FeeComponent {
  PURCHASE_FEE("purchaseFee"),
  SALES_FEE("salesFee"),
  SUPPLY_RATE("supplyRate"),
  FEED_IN_RATE("feedInRate"),
  FEED_IN_RATE_FROM_2027("feedInRateFrom2027"),
  FEED_IN_COST_RATE("feedInCostRate"),
  FIXED_FEE("fixedFee"),
  FEED_IN_SCALES("feedInScales");

  private final String field;

  FeeComponent(String field) {
    this.field = field;
  }

  @JsonValue
  public String field() {
    return field;
  }

  /** Whether the supplier pays this rate, so that a lower one is worse for the customer. */
  public boolean paidToCustomer() {
    return this == FEED_IN_RATE || this == FEED_IN_RATE_FROM_2027;
  }
}
