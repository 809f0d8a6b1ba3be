package nl.looptijd.pricing.readings.files;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.pricing.time.TimeColumn;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.Header;

/** Where one meter file has what. */
record MeterLayout(Header header, NamedLayout named, Optional<KnownLayout> known) {
  static final String EXPECTED =
      "a known layout, such as time, offtake, feedIn (timeColumn, offtakeColumn, feedInColumn and values describe another)";

  static boolean isHeader(Header header, NamedLayout named) {
    boolean volumes =
        named.offtakeColumns().isEmpty()
            ? KnownLayout.of(header).isPresent()
            : named.offtakeColumns().stream().allMatch(header::has);
    return volumes && TimeColumn.isIn(header, named.timeColumn());
  }

  static MeterLayout of(Header header, NamedLayout named) {
    return new MeterLayout(
        header,
        named,
        named.offtakeColumns().isEmpty() ? KnownLayout.of(header) : Optional.empty());
  }

  String title() {
    return known.map(KnownLayout::title).orElse("named columns");
  }

  Values values() {
    return requireNonNullElse(
        named.values(), known.map(KnownLayout::meaning).orElse(Values.REGISTER));
  }

  TimeColumn time() {
    return TimeColumn.of(header, named.timeColumn());
  }

  Optional<Column> ean() {
    String name = named.eanColumn();
    return name == null ? header.find("ean", "eanCode", "ean18") : Optional.of(header.column(name));
  }

  VolumeColumns offtake(Commodity commodity) {
    List<Column> columns =
        known
            .map(layout -> layout.offtake(header, commodity))
            .orElseGet(() -> columns(named.offtakeColumns()));
    if (columns.isEmpty()) {
      throw header.problem(
          "has no column for "
              + commodity.name().toLowerCase(Locale.ROOT)
              + ", which is what this EAN supplies");
    }
    return new VolumeColumns(columns, blankIsZero());
  }

  VolumeColumns feedIn(Commodity commodity) {
    return new VolumeColumns(
        known
            .map(layout -> layout.feedIn(header, commodity))
            .orElseGet(() -> columns(named.feedInColumns())),
        blankIsZero());
  }

  /** Some files with use per interval fill only the tariff that applies. */
  private boolean blankIsZero() {
    return known.map(KnownLayout.SLIMMEMETERPORTAL::equals).orElse(values() != Values.REGISTER);
  }

  private List<Column> columns(List<String> names) {
    return names.stream().map(header::column).distinct().toList();
  }
}
