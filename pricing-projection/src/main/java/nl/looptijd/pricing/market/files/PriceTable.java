package nl.looptijd.pricing.market.files;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.pricing.market.PriceUnit;
import nl.looptijd.pricing.market.Quotes;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.time.TimeColumn;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.FileContent;
import nl.looptijd.tables.Header;
import nl.looptijd.tables.Row;
import nl.looptijd.tables.Table;
import nl.looptijd.tables.Timeline;

/** A table with a time and a price: ENTSO-E's web export, jeroen.nl, or a plain daily gas file. */
final class PriceTable {
  private static final Pattern ZONE_AS_COLUMN = Pattern.compile("bzn.+");

  private final Commodity commodity;
  private final Quotes quotes;
  private final List<Priced> rows = new ArrayList<>();

  private record Priced(long row, int quarter, BigDecimal price) {
    LocalDate date() {
      return Quarters.day(quarter, Commodity.POWER);
    }
  }

  private PriceTable(Commodity commodity, String format) {
    this.quotes = new Quotes(commodity, format);
    this.commodity = commodity;
  }

  static Quotes read(FileContent content, PriceFile file) {
    Table table =
        Table.read(
            content,
            "a time and a price, which timeColumn and priceColumn can name",
            header ->
                header.columns().size() > 1
                    && TimeColumn.isIn(header, file.timeColumn())
                    && PriceColumns.areIn(header, file));
    PriceColumns columns = PriceColumns.of(table.header(), file);
    PriceTable prices = new PriceTable(file.commodity(), columns.format());
    prices.collect(table, TimeColumn.of(table.header(), file.timeColumn()), columns);

    if (file.commodity() == Commodity.GAS) {
      prices.quoteGas(columns.unit());
    } else {
      prices.quotePower(columns.unit());
    }
    return prices.quotes;
  }

  private void collect(Table table, TimeColumn time, PriceColumns columns) {
    Header header = table.header();
    if (time.column().key().startsWith("mtu")) {
      table.expectDayFirst();
    }
    header.matching(ZONE_AS_COLUMN).forEach(zone -> BiddingZone.require(zone.name()));
    Optional<Column> zone =
        header.find("area", "biddingZone", "biedzone").filter(any -> commodity == Commodity.POWER);
    Optional<Column> auction = header.find("sequence");
    Timeline timeline = new Timeline();
    for (Row row : table) {
      zone.flatMap(row::optionalText).ifPresent(BiddingZone::require);
      Optional<BigDecimal> price = row.optionalDecimal(columns.price());
      boolean secondAuction =
          auction.flatMap(row::optionalText).filter(text -> text.endsWith("2")).isPresent();
      if (price.isEmpty()) {
        quotes.addBlank();
      } else if (!secondAuction) {
        rows.add(new Priced(row.number(), time.quarter(row, timeline), columns.euros(price.get())));
      }
    }
  }

  /** A day on which every row starts an hour is priced by the hour, any other by the quarter. */
  private void quotePower(PriceUnit unit) {
    if (rows.size() > 1
        && rows.stream().map(Priced::date).distinct().count() == rows.size()
        && allAtOneTimeOfDay()) {
      throw new BadInput(
          "file", "has one price a day, so these are no power prices; is this the gas file?");
    }
    Set<LocalDate> inQuarters =
        rows.stream()
            .filter(row -> row.quarter() % Quarters.PER_HOUR != 0)
            .map(Priced::date)
            .collect(Collectors.toSet());
    for (Priced row : rows) {
      boolean hour = !inQuarters.contains(row.date());
      Span span = new Span(row.quarter(), row.quarter() + (hour ? Quarters.PER_HOUR : 1));
      quotes.add(span, hour, row.price(), unit, "row " + row.row());
    }
  }

  /** With a row for each day, its date names the gas day, whatever time of day it shows. */
  private void quoteGas(PriceUnit unit) {
    boolean dated = rows.stream().allMatch(row -> Quarters.local(row.quarter()).getHour() <= 2);
    for (Priced row : rows) {
      LocalDate day = dated ? row.date() : Quarters.day(row.quarter(), Commodity.GAS);
      quotes.add(Span.of(day, Commodity.GAS), true, row.price(), unit, "row " + row.row());
    }
  }

  private boolean allAtOneTimeOfDay() {
    return rows.stream().map(row -> Quarters.local(row.quarter()).toLocalTime()).distinct().count()
        == 1;
  }
}
