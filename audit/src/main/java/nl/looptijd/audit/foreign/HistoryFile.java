package nl.looptijd.audit.foreign;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.terms.ChangeReason;
import nl.looptijd.contract.terms.Terms;
import nl.looptijd.contract.terms.TermsCatalog;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.Header;
import nl.looptijd.tables.Limits;
import nl.looptijd.tables.Row;
import nl.looptijd.tables.Table;

/** Reads another system's fee changes from a table with a row for each component. */
final class HistoryFile {
  private static final Limits LIMITS = Limits.of(64, 500_000);
  private static final int MAX_CONTRACT_LENGTH = 100;
  private static final Map<String, FeeComponent> DUTCH_NAMES =
      Map.of(
          "inkoopvergoeding", FeeComponent.PURCHASE_FEE,
          "verkoopvergoeding", FeeComponent.SALES_FEE,
          "vasteleveringskosten", FeeComponent.FIXED_FEE,
          "leveringstarief", FeeComponent.SUPPLY_RATE);

  private final TermsCatalog catalog;
  private final Map<String, String> products;
  private final Map<String, FeeComponent> components =
      byKey(List.of(FeeComponent.values()), FeeComponent::field);
  private final Map<String, ChangeReason> reasons =
      byKey(List.of(ChangeReason.values()), ChangeReason::name);

  HistoryFile(TermsCatalog catalog) {
    this.catalog = catalog;
    this.products = byKey(catalog.products(), product -> product);
    components.putAll(DUTCH_NAMES);
  }

  Collection<ForeignChange> read(InputStream file) {
    Table table =
        Table.read(
            file, LIMITS, "contract", "product", "noticeSentOn", "effectiveDate", "component");
    Header header = table.header();
    Column contract = header.column("contract");
    Column product = header.column("product");
    Column notice = header.column("noticeSentOn");
    Column effective = header.column("effectiveDate");
    Column component = header.column("component");
    Optional<Column> reason = header.find("reasons", "reason");
    Optional<Column> version = header.find("termsVersion");
    Map<ForeignChange.Key, ForeignChange> changes = new LinkedHashMap<>();
    for (Row row : table) {
      if (row.text(contract).length() > MAX_CONTRACT_LENGTH) {
        throw row.problem(contract, "is longer than " + MAX_CONTRACT_LENGTH + " characters");
      }
      var key =
          new ForeignChange.Key(
              row.text(contract),
              row.parsed(product, name -> named(name, products, catalog.products())),
              row.date(effective),
              row.has(notice) ? row.date(notice) : null);
      ForeignChange change =
          changes.computeIfAbsent(
              key, first -> new ForeignChange(first, terms(first, row, version)));
      change.rows().add(Math.toIntExact(row.number()));
      change.components().add(row.parsed(component, name -> named(name, components, fieldNames())));
      reason
          .filter(row::has)
          .ifPresent(column -> change.reasons().addAll(row.parsed(column, this::reasonsIn)));
    }
    return changes.values();
  }

  /** The version named, or else the one that was on offer when notice was given. */
  private Terms terms(ForeignChange.Key change, Row row, Optional<Column> version) {
    if (version.isPresent() && row.has(version.get())) {
      return catalog
          .find(change.product(), row.text(version.get()))
          .orElseThrow(
              () -> row.problem(version.get(), "is no known version of " + change.product()));
    }
    try {
      return catalog.offered(
          change.product(), requireNonNullElse(change.noticeSentOn(), change.effectiveDate()));
    } catch (BadInput notYetOffered) {
      throw row.problem(notYetOffered.problem());
    }
  }

  private List<ChangeReason> reasonsIn(String cell) {
    return Stream.of(cell.split("[,;|+/]"))
        .map(name -> named(name, reasons, List.of(ChangeReason.values())))
        .toList();
  }

  private static List<String> fieldNames() {
    return Stream.of(FeeComponent.values()).map(FeeComponent::field).toList();
  }

  private static <T> T named(String name, Map<String, T> known, List<?> choices) {
    T value = known.get(Column.keyOf(name));
    if (value == null) {
      throw new IllegalArgumentException("is not one of " + choices);
    }
    return value;
  }

  private static <T> Map<String, T> byKey(List<T> values, Function<T, String> name) {
    Map<String, T> byKey = new HashMap<>();
    values.forEach(value -> byKey.put(Column.keyOf(name.apply(value)), value));
    return byKey;
  }
}
