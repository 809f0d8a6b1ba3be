package nl.looptijd.contract.change;

import java.math.BigDecimal;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;

/** What a change of fees is expected to cost this customer in a year, VAT included (rule F6). */
final class AnnualEffect {
  private static final BigDecimal DAYS_IN_YEAR = BigDecimal.valueOf(365);

  private AnnualEffect() {}

  static Money of(Fees old, Fees changed, ContractSigned signed, BigDecimal vatFactor) {
    Fees next = old.overriddenBy(changed);
    BigDecimal offtake = signed.expectedAnnualVolume().units();
    BigDecimal feedIn = signed.expectedAnnualFeedIn().units();
    BigDecimal total = BigDecimal.ZERO;
    for (FeeComponent component : changed.components()) {
      UnitRate rise = next.charged(component).minus(old.charged(component));
      BigDecimal amount =
          switch (component) {
            case PURCHASE_FEE, SUPPLY_RATE -> rise.times(offtake);
            case FIXED_FEE -> rise.times(DAYS_IN_YEAR);
            case SALES_FEE, FEED_IN_COST_RATE, FEED_IN_RATE_FROM_2027 -> rise.times(feedIn);
            case FEED_IN_RATE -> rise.times(feedIn.subtract(offtake).max(BigDecimal.ZERO));
            case FEED_IN_SCALES -> next.scaleAmount(feedIn).minus(old.scaleAmount(feedIn)).euros();
          };
      // What the supplier pays for feed-in bears no VAT.
      total = total.add(component.paidToCustomer() ? amount.negate() : amount.multiply(vatFactor));
    }
    return Money.rounded(total);
  }
}
