package nl.looptijd.pricing.costs;

/** What a line charges or credits, in the order in which lines stand. */
public enum LineCode {
  MARKET,
  PURCHASE_FEE,
  SUPPLY,
  NETTED_FEED_IN,
  FEED_IN_COMPENSATION,
  FEED_IN_COSTS,
  FIXED_FEE,
  GRID,
  ENERGY_TAX,
  TAX_REDUCTION
}
