package nl.looptijd.pricing.reference;

import java.util.List;
import nl.looptijd.contract.money.Money;

/** A year that has a final tax table. */
public record TaxYear(
    int year, List<TaxTable.Bracket> power, List<TaxTable.Bracket> gas, Money reduction) {
  TaxYear(int year, TaxTable table) {
    this(year, table.power(), table.gas(), table.reduction());
  }
}
