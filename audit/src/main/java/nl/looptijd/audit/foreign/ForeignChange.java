package nl.looptijd.audit.foreign;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import nl.looptijd.audit.checks.DatedChange;
import nl.looptijd.audit.findings.Objection;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.terms.ChangeReason;
import nl.looptijd.contract.terms.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A fee change in another system's history: the rows that share a contract and both dates.
 *
 * @param reasons empty where the file does not say
 */
record ForeignChange(
    Key key,
    Terms terms,
    List<Integer> rows,
    Set<FeeComponent> components,
    Set<ChangeReason> reasons) {

  record Key(
      String contract, String product, LocalDate effectiveDate, @Nullable LocalDate noticeSentOn) {}

  ForeignChange(Key key, Terms terms) {
    this(
        key,
        terms,
        new ArrayList<>(1),
        EnumSet.noneOf(FeeComponent.class),
        EnumSet.noneOf(ChangeReason.class));
  }

  DatedChange dated() {
    return new DatedChange(
        rows.get(0), key.effectiveDate(), List.copyOf(components), List.copyOf(reasons));
  }

  HistoryReport.Item found(Objection objection) {
    return new HistoryReport.Item(
        key.contract(),
        key.effectiveDate(),
        objection.code(),
        objection.article(),
        List.copyOf(rows),
        objection.detail());
  }
}
