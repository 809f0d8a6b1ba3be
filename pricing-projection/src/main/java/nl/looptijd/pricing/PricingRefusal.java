package nl.looptijd.pricing;

import nl.looptijd.contract.refusal.RefusalCode;

/** Why prices, readings or costs are refused. docs/costs.md explains each. */
public enum PricingRefusal implements RefusalCode {
  PRICE_CONFLICT,
  WRONG_BIDDING_ZONE,
  PRICES_MISSING,
  READINGS_MISSING,
  REFERENCE_DATA_MISSING
}
