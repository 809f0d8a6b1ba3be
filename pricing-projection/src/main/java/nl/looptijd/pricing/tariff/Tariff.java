package nl.looptijd.pricing.tariff;

import java.math.BigDecimal;
import java.util.List;
import nl.looptijd.contract.money.UnitRate;
import org.jspecify.annotations.Nullable;

/**
 * What a contract pays at one moment, without VAT unless the name says otherwise (rule P1).
 *
 * @param energyTax of the first bracket
 * @param taxReduction per day
 * @param dayPriceInclVat the fixed fee and grid charge, less the tax reduction
 * @param provisional the year has no final tax table
 * @param missing what is not known; it is null here, and so is any total that needs it
 */
public record Tariff(
    String product,
    @Nullable BigDecimal marketPrice,
    @Nullable UnitRate purchaseFee,
    @Nullable UnitRate supplyRate,
    UnitRate energyTax,
    BigDecimal vatRate,
    @Nullable BigDecimal unitPriceInclVat,
    UnitRate fixedFee,
    @Nullable UnitRate gridFee,
    BigDecimal taxReduction,
    @Nullable BigDecimal dayPriceInclVat,
    boolean provisional,
    List<Missing> missing) {

  public enum Missing {
    MARKET_PRICE,
    GRID_FEE
  }
}
