package nl.looptijd.pricing.costs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.history.Plan;
import nl.looptijd.contract.history.Supply;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.terms.Terms;
import nl.looptijd.pricing.reference.Levies;
import nl.looptijd.pricing.time.Span;

/**
 * Days of one supply, within one month, on which the product, fees, taxes and charges are constant.
 */
record Conditions(
    Supply supply, LocalDate from, LocalDate until, Plan plan, Terms terms, Levies levies) {
  /** Energiewet 2.34, and the law that ends netting. */
  private static final LocalDate NETTING_ENDS = LocalDate.of(2027, 1, 1);

  private static final LocalDate MINIMUM_COMPENSATION_ENDS = LocalDate.of(2030, 1, 1);

  Span span() {
    return Span.of(new Days(from, until), terms.commodity());
  }

  BigDecimal days() {
    return BigDecimal.valueOf(ChronoUnit.DAYS.between(from, until));
  }

  BigDecimal fee(FeeComponent component) {
    return plan.fees().charged(component).euros();
  }

  boolean nets() {
    return from.isBefore(NETTING_ENDS);
  }

  boolean hasMinimumCompensation() {
    return !nets() && from.isBefore(MINIMUM_COMPENSATION_ENDS);
  }

  /** What a surplus earns on top of the market price (rule B5). */
  BigDecimal surplusMarkup() {
    Terms.NettingByValue netting = terms.nettingByValue();
    BigDecimal markup = fee(FeeComponent.PURCHASE_FEE).subtract(fee(FeeComponent.SALES_FEE));
    return netting != null && netting.surplusEarnsEnergyTax()
        ? markup.add(levies.taxOn(from).firstRate(terms.commodity()).euros())
        : markup;
  }

  Article feedInArticle() {
    Terms.NettingByValue netting = terms.nettingByValue();
    return netting == null ? terms.pricing().article() : netting.article();
  }
}
