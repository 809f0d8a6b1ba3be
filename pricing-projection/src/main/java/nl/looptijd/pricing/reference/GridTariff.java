package nl.looptijd.pricing.reference;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nl.looptijd.contract.connection.Capacity;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.versions.Series;

/** What a grid operator charges per day, without VAT, for connections of one capacity. */
public record GridTariff(
    String gridOperator, Capacity capacity, LocalDate validFrom, UnitRate feePerDay) {

  private static final Pattern SERIES_NAME = Pattern.compile("(.+)/([^/]+(?:a|m3/h))");

  void check() {
    Series.checkedName("gridOperator", gridOperator);
    Quarters.checked("validFrom", validFrom);
    if (feePerDay.euros().signum() < 0) {
      throw new BadInput("feePerDay", "cannot be negative");
    }
  }

  static GridTariff ofSeries(String name, LocalDate validFrom, UnitRate feePerDay) {
    Matcher parts = SERIES_NAME.matcher(name);
    if (!parts.matches()) {
      throw new IllegalStateException("A grid tariff is stored as operator/capacity, not " + name);
    }
    return new GridTariff(parts.group(1), new Capacity(parts.group(2)), validFrom, feePerDay);
  }
}
