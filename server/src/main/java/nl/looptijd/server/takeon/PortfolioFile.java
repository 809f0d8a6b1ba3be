package nl.looptijd.server.takeon;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import nl.looptijd.contract.connection.Capacity;
import nl.looptijd.contract.connection.Ean;
import nl.looptijd.contract.connection.UnmeteredUse;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.terms.ChangeReason;
import nl.looptijd.server.contracts.ConnectionRequest;
import nl.looptijd.server.contracts.OrderRequest;
import nl.looptijd.server.customers.CustomerRequest;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.Header;
import nl.looptijd.tables.Limits;
import nl.looptijd.tables.Row;
import nl.looptijd.tables.Table;
import nl.looptijd.vault.person.Address;
import nl.looptijd.vault.person.Iban;
import nl.looptijd.vault.person.Language;
import nl.looptijd.vault.person.Person;
import org.jspecify.annotations.Nullable;

/** Reads another system's portfolio: a row for each contract, and below it one per fee change. */
final class PortfolioFile {
  private static final Limits LIMITS = Limits.of(32, 25_000);
  private static final List<FeeComponent> RATES =
      Arrays.stream(FeeComponent.values())
          .filter(component -> component != FeeComponent.FEED_IN_SCALES)
          .toList();

  private final Header header;
  private final Row row;

  /** A contract under the other system's reference, with its fees before the changes listed. */
  record Entry(
      long row,
      String reference,
      String customerReference,
      Person person,
      OrderRequest order,
      @Nullable LocalDate signedOn,
      List<PastChange> changes) {}

  record PastChange(
      long row, LocalDate effectiveDate, LocalDate noticeSentOn, ChangeReason reason, Fees fees) {}

  private PortfolioFile(Header header, Row row) {
    this.header = header;
    this.row = row;
  }

  /** The rows that can be read. Each of the others goes to {@code problems}. */
  static List<Entry> read(InputStream file, RowProblems problems) {
    Table table = Table.read(file, LIMITS, "reference", "name", "product", "startDate", "ean");
    Stream.of("expectedAnnualVolume", "capacity", "street", "houseNumber", "postcode", "city")
        .forEach(table.header()::column);
    Map<String, Entry> entries = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Row row : table) {
      problems.attempt(
          row.number(), () -> new PortfolioFile(table.header(), row).addTo(entries, seen));
    }
    return List.copyOf(entries.values());
  }

  private void addTo(Map<String, Entry> entries, Set<String> seen) {
    String reference = required("reference", Row::text);
    LocalDate effectiveDate = optional("effectiveDate", Row::date);
    if (effectiveDate == null) {
      if (!seen.add(reference)) {
        throw new BadInput(
            "reference",
            "stands on an earlier row too; a row for a fee change needs an effectiveDate");
      }
      String customer =
          requireNonNullElse(optional("customerReference", Row::text), "contract " + reference);
      entries.put(
          reference,
          new Entry(
              row.number(),
              reference,
              customer,
              person(),
              order(),
              optional("signedOn", Row::date),
              new ArrayList<>()));
    } else if (!seen.contains(reference)) {
      throw new BadInput("reference", "is not that of a contract on an earlier row");
    } else {
      ChangeReason reason =
          requireNonNullElse(
              parsed("reason", text -> choice(ChangeReason.class, text)), ChangeReason.COSTS);
      PastChange change =
          new PastChange(
              row.number(), effectiveDate, required("noticeSentOn", Row::date), reason, fees());
      Optional.ofNullable(entries.get(reference)).ifPresent(entry -> entry.changes().add(change));
    }
  }

  private Person person() {
    return new CustomerRequest(
            required("name", Row::text),
            optional("email", Row::text),
            optional("consumer", Row::yesOrNo),
            parsed("language", text -> choice(Language.class, text)),
            optional("birthDate", Row::date),
            optional("phone", Row::text),
            parsed("iban", Iban::new),
            optional("kvkNumber", Row::text),
            null)
        .toPerson();
  }

  private OrderRequest order() {
    return new OrderRequest(
        required("product", Row::text).toLowerCase(Locale.ROOT),
        required("expectedAnnualVolume", (cells, column) -> number(column, Volume::new)),
        connection(),
        required("startDate", Row::date),
        null,
        null,
        fees(),
        number("expectedAnnualFeedIn", Volume::new),
        number("termMonths", PortfolioFile::whole),
        number("noticeDays", PortfolioFile::whole),
        parsed("paymentMethod", text -> choice(ContractSigned.PaymentMethod.class, text)),
        null,
        number("instalmentInclVat", Money::new),
        null);
  }

  private ConnectionRequest connection() {
    return new ConnectionRequest(
        required("ean", (cells, column) -> cells.parsed(column, PortfolioFile::ean)),
        new Address(
            required("street", Row::text),
            required("houseNumber", Row::text),
            required("postcode", Row::text),
            required("city", Row::text)),
        required("capacity", (cells, column) -> cells.parsed(column, Capacity::new)),
        optional("smartMeter", Row::yesOrNo),
        optional("consent", Row::yesOrNo),
        null,
        optional("feedIn", Row::yesOrNo),
        optional("gridOperator", Row::text),
        number("gridFee", UnitRate::new),
        optional("gridArea", Row::text),
        optional("profile", Row::text),
        optional("temperatureCorrected", Row::yesOrNo),
        optional("altitudeFactor", Row::decimal),
        optional("taxReduction", Row::yesOrNo),
        parsed("unmetered", text -> choice(UnmeteredUse.class, text)));
  }

  private Fees fees() {
    Fees fees = Fees.NONE;
    for (FeeComponent component : RATES) {
      UnitRate rate = number(component.field(), UnitRate::new);
      fees = rate == null ? fees : fees.with(component, rate);
    }
    return fees;
  }

  private <T> T required(String name, BiFunction<Row, Column, T> read) {
    return read.apply(row, header.column(name));
  }

  private <T> @Nullable T optional(String name, BiFunction<Row, Column, T> read) {
    return header.find(name).filter(row::has).map(column -> read.apply(row, column)).orElse(null);
  }

  private <T> @Nullable T parsed(String name, Function<String, T> parse) {
    return optional(name, (cells, column) -> cells.parsed(column, parse));
  }

  private <T> @Nullable T number(String name, Function<BigDecimal, T> make) {
    return optional(name, (cells, column) -> number(column, make));
  }

  private <T> T number(Column column, Function<BigDecimal, T> make) {
    BigDecimal value = row.decimal(column);
    return row.parsed(column, text -> make.apply(value));
  }

  private static Ean ean(String text) {
    if (text.toUpperCase(Locale.ROOT).contains("E+")) {
      throw new IllegalArgumentException(
          "was rounded by a spreadsheet; format the column as text and export it again");
    }
    return new Ean(text);
  }

  private static int whole(BigDecimal value) {
    try {
      return value.intValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("is not a whole number", e);
    }
  }

  private static <E extends Enum<E>> E choice(Class<E> type, String text) {
    return EnumSet.allOf(type).stream()
        .filter(constant -> Column.keyOf(constant.name()).equals(Column.keyOf(text)))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("is not one of " + EnumSet.allOf(type)));
  }
}
