package nl.looptijd.pricing.tariff;

import java.math.BigDecimal;
import java.util.Optional;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.terms.Terms;

/** What one kWh or m3 costs: (market price + purchase fee, or supply rate; + tax) plus VAT (P1). */
final class UnitPrice {
  private UnitPrice() {}

  static Optional<BigDecimal> inclVat(
      Terms terms, Fees fees, Optional<BigDecimal> market, UnitRate tax, BigDecimal vatRate) {
    Optional<BigDecimal> bare =
        terms.followsMarket()
            ? market.map(fees.charged(FeeComponent.PURCHASE_FEE).euros()::add)
            : Optional.of(fees.charged(FeeComponent.SUPPLY_RATE).euros());
    return bare.map(price -> withVat(price.add(tax.euros()), vatRate));
  }

  static BigDecimal withVat(BigDecimal amount, BigDecimal vatRate) {
    return amount.multiply(BigDecimal.ONE.add(vatRate)).stripTrailingZeros();
  }
}
