package nl.looptijd.audit.findings;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import nl.looptijd.contract.refusal.Article;
import org.jspecify.annotations.Nullable;

/**
 * One breach in the store.
 *
 * @param contractId null where no contract can be named, as for a row that is gone
 * @param events the sequence numbers of the contract's events that show it
 */
public record Finding(
    @Nullable String contractId,
    Breach code,
    Article article,
    List<Integer> events,
    String detail) {

  /** What concerns the whole store comes first, then each contract in the order of its events. */
  public static final Comparator<Finding> ORDER =
      Comparator.<Finding, String>comparing(finding -> requireNonNullElse(finding.contractId(), ""))
          .thenComparing(finding -> finding.events().isEmpty() ? -1 : finding.events().get(0))
          .thenComparing(Finding::code)
          .thenComparing(Finding::detail);
}
