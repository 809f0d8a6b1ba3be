package nl.looptijd.pricing.costs;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.connection.ConnectionRef;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.pricing.reference.Factor;
import nl.looptijd.pricing.versions.DataVersion;
import org.jspecify.annotations.Nullable;

/**
 * One charge, or with a negative amount one credit, without VAT.
 *
 * @param quantity to the thousandth; the amount is taken from the exact quantity
 * @param rate per unit and negative for a credit; null for a feed-in scale, which is one amount
 * @param averaged the rate follows the market, and is shown as its weighted mean
 * @param vatRate null for a line that bears no VAT
 * @param bracket of the energy tax, from 1
 * @param versions the prices, readings and tables behind the line
 */
public record CostLine(
    LineCode code,
    ConnectionRef connection,
    LocalDate from,
    LocalDate until,
    Volume quantity,
    Unit unit,
    @Nullable UnitRate rate,
    boolean averaged,
    Money amount,
    @Nullable Factor vatRate,
    @Nullable Integer taxYear,
    @Nullable Integer bracket,
    Article article,
    List<DataVersion> versions) {

  /** What the quantity counts. Gas is in billed, so corrected, cubic metres. */
  public enum Unit {
    KWH,
    M3,
    DAY
  }
}
