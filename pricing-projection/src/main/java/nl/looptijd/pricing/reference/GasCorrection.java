package nl.looptijd.pricing.reference;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.pricing.versions.Series;

/** Turns metered gas into billed gas (rule B4; ZFG 13, FG 8, ZV gas 2). */
public record GasCorrection(
    Connection connection, Dated<Factor> calorificValues, Dated<Factor> temperatureFactors) {

  public static List<Series> seriesOf(Connection connection) {
    return List.of(calorificSeries(connection), Series.TEMPERATURE_FACTOR);
  }

  static Series calorificSeries(Connection connection) {
    return Series.calorificValue(requireNonNullElse(connection.gridArea(), ""));
  }

  /** Empty while the month has no calorific value. */
  public Optional<BigDecimal> factorOn(LocalDate day) {
    BigDecimal temperature =
        connection.temperatureCorrected()
            ? BigDecimal.ONE
            : temperatureFactors.nearest(day).value();
    return calorificValues
        .startingOn(day.withDayOfMonth(1))
        .map(
            megajoules ->
                megajoules
                    .value()
                    .multiply(temperature)
                    .multiply(connection.altitudeFactor())
                    .divide(CalorificValue.STANDARD, MathContext.DECIMAL128));
  }

  public List<Dated<?>> used() {
    return connection.temperatureCorrected()
        ? List.of(calorificValues)
        : List.of(calorificValues, temperatureFactors);
  }
}
