package nl.looptijd.pricing.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.versions.DataVersion;
import nl.looptijd.pricing.versions.Pages;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.pricing.versions.Snapshot;
import nl.looptijd.pricing.versions.Versions;
import nl.looptijd.store.database.Transactions;
import org.springframework.stereotype.Component;

/** Tax tables, VAT, grid tariffs and gas corrections. A new version never overwrites the old. */
@Component
public class ReferenceData {
  private final Transactions transactions;
  private final Versions versions;
  private final DatedStore<TaxTable> taxTables;
  private final DatedStore<Factor> factors;
  private final DatedStore<UnitRate> rates;

  ReferenceData(Transactions transactions, Versions versions, Pages pages) {
    this.transactions = transactions;
    this.versions = versions;
    this.taxTables = new DatedStore<>(TaxTable.class, versions, pages);
    this.factors = new DatedStore<>(Factor.class, versions, pages);
    this.rates = new DatedStore<>(UnitRate.class, versions, pages);
  }

  public DataVersion putTaxTable(int year, TaxTable table, String actor) {
    if (year < Quarters.FIRST_DAY.getYear() || year > Quarters.LAST_DAY.getYear()) {
      throw new BadInput("year", "lies between 2000 and 2099");
    }
    return put(taxTables, Series.TAX, LocalDate.of(year, 1, 1), table, actor);
  }

  public DataVersion add(DatedFactor.Vat vat, String actor) {
    vat.check();
    return put(factors, Series.VAT, vat.validFrom(), vat.rate(), actor);
  }

  public DataVersion add(DatedFactor.Temperature factor, String actor) {
    factor.check();
    return put(factors, Series.TEMPERATURE_FACTOR, factor.validFrom(), factor.factor(), actor);
  }

  public DataVersion add(CalorificValue value, String actor) {
    value.check();
    Series series = Series.calorificValue(value.gridArea());
    return put(factors, series, value.month().atDay(1), value.megajoulesPerM3(), actor);
  }

  public DataVersion add(GridTariff tariff, String actor) {
    tariff.check();
    Series series = Series.gridTariff(tariff.gridOperator(), tariff.capacity());
    return put(rates, series, tariff.validFrom(), tariff.feePerDay(), actor);
  }

  public List<TaxYear> taxTables() {
    return list(
        Series.Kind.TAX, taxTables, (name, from, table) -> new TaxYear(from.getYear(), table));
  }

  public List<DatedFactor.Vat> vatRates() {
    return list(Series.Kind.VAT, factors, (name, from, rate) -> new DatedFactor.Vat(from, rate));
  }

  public List<DatedFactor.Temperature> temperatureFactors() {
    return list(
        Series.Kind.TEMPERATURE_FACTOR,
        factors,
        (name, from, factor) -> new DatedFactor.Temperature(from, factor));
  }

  public List<CalorificValue> calorificValues() {
    return list(
        Series.Kind.CALORIFIC_VALUE,
        factors,
        (area, from, value) -> new CalorificValue(area, YearMonth.from(from), value));
  }

  public List<GridTariff> gridTariffs() {
    return list(Series.Kind.GRID_TARIFF, rates, GridTariff::ofSeries);
  }

  /** The VAT rate of that day, such as 0.21. */
  public BigDecimal vatOn(LocalDate day) {
    return factors.read(versions.latest(Series.VAT)).nearest(day).value();
  }

  public Levies levies(Connection connection) {
    return levies(connection, versions.latest(Levies.seriesOf(connection)));
  }

  public Levies levies(Connection connection, Snapshot snapshot) {
    return new Levies(
        connection,
        taxTables.read(snapshot.of(Series.TAX)),
        factors.read(snapshot.of(Series.VAT)),
        rates.read(snapshot.of(Levies.gridSeries(connection))));
  }

  public GasCorrection gasCorrection(Connection connection, Snapshot snapshot) {
    return new GasCorrection(
        connection,
        factors.read(snapshot.of(GasCorrection.calorificSeries(connection))),
        factors.read(snapshot.of(Series.TEMPERATURE_FACTOR)));
  }

  private <T> DataVersion put(
      DatedStore<T> store, Series series, LocalDate from, T value, String actor) {
    return transactions.call(() -> store.put(series, from, value, actor));
  }

  private <T, R> List<R> list(Series.Kind kind, DatedStore<T> store, Listing<T, R> listing) {
    List<R> all = new ArrayList<>();
    for (DataVersion version : versions.latest(kind)) {
      store
          .read(version)
          .values()
          .forEach((from, value) -> all.add(listing.of(version.name(), from, value)));
    }
    return all;
  }

  private interface Listing<T, R> {
    R of(String name, LocalDate from, T value);
  }
}
