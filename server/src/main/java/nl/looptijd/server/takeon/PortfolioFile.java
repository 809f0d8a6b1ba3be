package nl.looptijd.server.takeon;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nl.looptijd.contract.connection.Ean;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.terms.ChangeReason;
import nl.looptijd.server.contracts.OrderRequest;
import nl.looptijd.tables.Column;
import nl.looptijd.tables.Header;
import nl.looptijd.tables.Limits;
import nl.looptijd.tables.Row;
import nl.looptijd.tables.Table;
import nl.looptijd.vault.person.Person;
import org.jspecify.annotations.Nullable;

/** Another system's portfolio: a row for each contract, and below it one per fee change. */
final class PortfolioFile {
  private static final Limits LIMITS = Limits.of(32, 25_000);
  private static final String[] NEEDED = {
    "reference",
    "name",
    "product",
    "startDate",
    "expectedAnnualVolume",
    "ean",
    "capacity",
    "street",
    "houseNumber",
    "postcode",
    "city"
  };

  private final Header header;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> references = new HashSet<>();
  private final Set<Column> asked = new HashSet<>();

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

  private PortfolioFile(Header header) {
    this.header = header;
    // Known columns, also in a file without a fee change.
    Stream.of("noticeSentOn", "reason").forEach(name -> header.find(name).ifPresent(asked::add));
  }

  /** Holds the rows that can be read. Each of the others goes to {@code problems}. */
  static PortfolioFile read(InputStream content, RowProblems problems) {
    Table table = Table.read(content, LIMITS, NEEDED);
    PortfolioFile file = new PortfolioFile(table.header());
    for (Row row : table) {
      problems.attempt(row.number(), () -> file.add(new NamedCells(file.header, row, file.asked)));
    }
    return file;
  }

  List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** An export has columns of its own, but one of them may be a field under another name. */
  List<String> ignoredColumns() {
    return header.columns().stream()
        .filter(column -> !asked.contains(column) && !column.name().isEmpty())
        .map(Column::name)
        .toList();
  }

  private void add(NamedCells cells) {
    String reference = cells.required("reference", Row::text);
    LocalDate effectiveDate = cells.optional("effectiveDate", Row::date);
    if (effectiveDate == null) {
      addContract(reference, cells);
    } else {
      addChange(reference, effectiveDate, cells);
    }
  }

  private void addContract(String reference, NamedCells cells) {
    if (!references.add(reference)) {
      throw new BadInput(
          "reference",
          "stands on an earlier row too; a row for a fee change needs an effectiveDate");
    }
    entries.put(
        reference,
        new Entry(
            cells.rowNumber(),
            reference,
            requireNonNullElse(
                cells.optional("customerReference", Row::text), "contract " + reference),
            ContractColumns.person(cells),
            ContractColumns.order(cells),
            cells.optional("signedOn", Row::date),
            new ArrayList<>()));
  }

  private void addChange(String reference, LocalDate effectiveDate, NamedCells cells) {
    if (!references.contains(reference)) {
      throw new BadInput(
          "reference",
          "is on no earlier row; a contract's own row comes first, without an effectiveDate");
    }
    LocalDate noticeSentOn = cells.required("noticeSentOn", Row::date);
    if (noticeSentOn.isAfter(effectiveDate)) {
      throw new BadInput("noticeSentOn", "lies after the effectiveDate");
    }
    ChangeReason reason =
        requireNonNullElse(cells.choice("reason", ChangeReason.class), ChangeReason.COSTS);
    PastChange change =
        new PastChange(
            cells.rowNumber(), effectiveDate, noticeSentOn, reason, ContractColumns.fees(cells));
    Entry contract = entries.get(reference);
    if (contract == null) {
      return; // Its own row was wrong, and has been reported.
    }
    Ean ean = cells.parsed("ean", ContractColumns::ean);
    if (ean != null && !ean.equals(contract.order().connection().ean())) {
      throw new BadInput("ean", "is not that of the same reference on row " + contract.row());
    }
    contract.changes().add(change);
  }
}
