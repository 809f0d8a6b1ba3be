package nl.looptijd.billing.event;

import java.util.List;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.Money;
import nl.looptijd.pricing.costs.Costs;
import nl.looptijd.pricing.costs.LineCode;
import nl.looptijd.pricing.costs.Pins;

/**
 * What a period's supply cost.
 *
 * @param pins the version of every input, from which the same cents can be computed again
 * @param calculation the whole calculation, in the vault because it holds meter readings
 */
public record SupplyCosts(
    List<Line> lines, Money vat, Money totalInclVat, Pins pins, TextRef calculation) {

  /** One line of the calculation, without VAT. */
  public record Line(LineCode code, Money amount) {}

  public static SupplyCosts of(Costs costs, TextRef calculation) {
    return new SupplyCosts(
        linesOf(costs), costs.vat(), costs.totalInclVat(), costs.pins(), calculation);
  }

  /** Whether another calculation comes to the same cents on every line. */
  public boolean agreesWith(Costs other) {
    return lines.equals(linesOf(other))
        && vat.equals(other.vat())
        && totalInclVat.equals(other.totalInclVat());
  }

  private static List<Line> linesOf(Costs costs) {
    return costs.lines().stream().map(line -> new Line(line.code(), line.amount())).toList();
  }
}
