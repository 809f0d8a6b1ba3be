package nl.looptijd.pricing.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.pricing.market.files.PriceFile;
import nl.looptijd.pricing.time.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each layout, with made-up prices. */
class PriceFileTest {
  @Test
  void curveA03RepeatsAPriceThatIsLeftOutAndA01DoesNot() {
    assertThat(hours(power(document(series("A03", "2024-01-01", "PT60M", "1=10", "3=30")))))
        .containsExactly("0.01", "0.01", "0.03", "0.03");
    assertThat(hours(power(document(series("A01", "2024-01-01", "PT60M", "1=10", "3=30")))))
        .containsExactly("0.01", "missing", "0.03");
  }

  @ParameterizedTest
  @CsvSource({"2025-09-30, 0.05", "2025-10-01, 0.0175"})
  void ofBothResolutionsTheOneThatWasTradedCounts(String day, String price) {
    String both =
        document(series("A03", day, "PT60M", "1=50") + series("A03", day, "PT15M", "1=10", "2=20"));
    assertThat(hours(power(both))).first().isEqualTo(price);
  }

  @Test
  void anotherBiddingZoneIsRefusedInEveryLayout() {
    Stream.of(
            document(series("A03", "2024-01-01", "PT60M", "1=10"))
                .replace("10YNL----------L", "10YBE----------2"),
            "MTU (CET/CEST),Area,Day-ahead Price (EUR/MWh)\n01/02/2024 00:00:00 - 01/02/2024 01:00:00,BZN|DE-LU,1",
            "MTU (CET/CEST),Day-ahead Price [EUR/MWh],Currency,BZN|BE\n01.02.2024 00:00 - 01.02.2024 01:00,1,EUR")
        .forEach(
            file ->
                assertThatThrownBy(() -> power(file))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("WRONG_BIDDING_ZONE"));
  }

  @Test
  void aDoctypeIsRefusedBeforeAnyEntityIsRead() {
    assertThatThrownBy(() -> power("<!DOCTYPE a [<!ENTITY e 'A44'>]><a><type>&e;</type></a>"))
        .hasMessageContaining("DOCTYPE");
  }

  @Test
  void theWebExportHasTheDayFirstAndNamesTheDoubledHour() {
    String file =
        """
        "MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Price (EUR/MWh)"
        "27/10/2024 02:00:00 (CET) - 27/10/2024 03:00:00 (CET)","BZN|NL","Without Sequence","20.00",""
        "27/10/2024 02:00:00 (CEST) - 27/10/2024 02:00:00 (CET)","BZN|NL","Without Sequence","10.00",""
        """;
    assertThat(hours(power(file))).containsExactly("0.01", "0.02");
    assertThat(
            power("MTU (UTC),Day-ahead Price (EUR/MWh)\n01/02/2024 00:00 - 01/02/2024 01:00,1")
                .span()
                .times()
                .from())
        .hasToString("2024-02-01T01:00+01:00");
  }

  @Test
  void energyZeroGivesItsBaseSeries() {
    String entry =
        "[{'start': '2024-01-01T05:00:00Z', 'end': '2024-01-02T05:00:00Z', 'price': {'value': '%s'}}]";
    String file =
        ("{'all_in': "
                + entry.formatted("1.1")
                + ", 'base': "
                + entry.formatted("0.123456789012")
                + "}")
            .replace('\'', '"');
    assertThat(hours(read(Commodity.GAS, file))).hasSize(24).containsOnly("0.123456789012");
    assertThatThrownBy(() -> power(file)).hasMessageContaining("is this the gas file?");
  }

  @Test
  void gasPerMwhIsConvertedAndAnUnnamedUnitIsNotGuessed() {
    assertThat(hours(read(Commodity.GAS, "Datum;Prijs (€/MWh)\n30-03-2024;36,00")))
        .hasSize(23)
        .containsOnly("0.3517");
    assertThatThrownBy(() -> read(Commodity.GAS, "date,price\n2024-01-01,0.3"))
        .hasMessageContainingAll("row 1", "per MWh");
    assertThatThrownBy(() -> power("time,eur_per_kwh\n2024-01-01 00:00,85"))
        .hasMessageContainingAll("row 2", "per MWh");
  }

  private static Quotes power(String file) {
    return read(Commodity.POWER, file);
  }

  private static Quotes read(Commodity commodity, String file) {
    return PriceFile.of(commodity).read(new ByteArrayInputStream(file.getBytes(UTF_8)));
  }

  private static List<String> hours(Quotes quotes) {
    return IntStream.iterate(quotes.span().from(), quotes.span()::contains, start -> start + 4)
        .mapToObj(
            start ->
                new HourlyPrices(new Span(start, start + 4), quotes.hour(start))
                    .at(start)
                    .map(BigDecimal::toPlainString)
                    .orElse("missing"))
        .toList();
  }

  private static String document(String series) {
    return "<?xml version='1.0'?><Publication_MarketDocument><type>A44</type>"
        + series
        + "</Publication_MarketDocument>";
  }

  /** Four hours, with points written as position=price. */
  private static String series(String curve, String day, String resolution, String... points) {
    return """
        <TimeSeries><in_Domain.mRID>10YNL----------L</in_Domain.mRID><price_Measure_Unit.name>MWH</price_Measure_Unit.name>
        <curveType>%s</curveType><Period><timeInterval><start>%sT00:00Z</start><end>%2$sT04:00Z</end></timeInterval>
        <resolution>%3$s</resolution>%4$s</Period></TimeSeries>"""
        .formatted(
            curve,
            day,
            resolution,
            Stream.of(points).map(PriceFileTest::point).collect(Collectors.joining()));
  }

  private static String point(String point) {
    return "<Point><position>"
        + point.replace("=", "</position><price.amount>")
        + "</price.amount></Point>";
  }
}
