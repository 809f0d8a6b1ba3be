package nl.looptijd.pricing.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.contract.refusal.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * One year's energy tax, without VAT.
 *
 * @param reduction for a whole year, on a power connection to a dwelling or workplace
 */
public record TaxTable(List<Bracket> power, List<Bracket> gas, Money reduction) {
  private static final int MAX_BRACKETS = 20;

  /** The rate up to a yearly volume. The last bracket also takes whatever lies above it. */
  public record Bracket(@Nullable Volume upTo, UnitRate rate) {}

  public TaxTable {
    power = checked("power", power);
    gas = checked("gas", gas);
    if (reduction == null || reduction.signum() < 0) {
      throw new BadInput("reduction", "is an amount of zero or more");
    }
  }

  public List<Bracket> brackets(Commodity commodity) {
    return commodity == Commodity.POWER ? power : gas;
  }

  public UnitRate firstRate(Commodity commodity) {
    return brackets(commodity).get(0).rate();
  }

  /** How much of a volume falls in each bracket, when the brackets count for part of a year. */
  public List<BigDecimal> split(Commodity commodity, BigDecimal volume, BigDecimal partOfYear) {
    List<Bracket> brackets = brackets(commodity);
    List<BigDecimal> parts = new ArrayList<>();
    BigDecimal below = BigDecimal.ZERO;
    for (Bracket bracket : brackets) {
      Volume upTo = parts.size() == brackets.size() - 1 ? null : bracket.upTo();
      BigDecimal reached = upTo == null ? volume : volume.min(upTo.units().multiply(partOfYear));
      parts.add(reached.subtract(below));
      below = reached;
    }
    return parts;
  }

  private static List<Bracket> checked(String field, @Nullable List<Bracket> brackets) {
    if (brackets == null || brackets.isEmpty() || brackets.size() > MAX_BRACKETS) {
      throw new BadInput(field, "holds 1 to " + MAX_BRACKETS + " brackets");
    }
    BigDecimal below = BigDecimal.ZERO;
    for (int i = 0; i < brackets.size(); i++) {
      Bracket bracket = brackets.get(i);
      String place = field + "[" + i + "]";
      if (bracket == null || bracket.rate() == null || bracket.rate().euros().signum() < 0) {
        throw new BadInput(place + ".rate", "is a rate of zero or more");
      }
      Volume upTo = bracket.upTo();
      if (upTo == null ? i < brackets.size() - 1 : upTo.units().compareTo(below) <= 0) {
        throw new BadInput(place + ".upTo", "has to lie above " + below.toPlainString());
      }
      below = upTo == null ? below : upTo.units();
    }
    return List.copyOf(brackets);
  }
}
