package nl.looptijd.pricing.reference;

import java.math.BigDecimal;
import java.time.YearMonth;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.versions.Series;

/** The energy in a cubic metre of the gas that one grid area got in one month. */
public record CalorificValue(String gridArea, YearMonth month, Factor megajoulesPerM3) {

  /** The cubic metre in which gas is priced and billed. */
  public static final BigDecimal STANDARD = new BigDecimal("35.17");

  void check() {
    Series.checkedName("gridArea", gridArea);
    Quarters.checked("month", month.atDay(1));
    megajoulesPerM3.requireBetween("megajoulesPerM3", "20", "80", "in MJ and not in kWh");
  }
}
