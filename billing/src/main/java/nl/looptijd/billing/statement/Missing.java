package nl.looptijd.billing.statement;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.pricing.PricingRefusal;
import nl.looptijd.store.worklist.WorkItem;

/** Why a period's statement has to wait. */
record Missing(ContractId contractId, BillingPeriod period, List<Violation> violations) {
  /** Left between the work item's day and the statement's last, for the letter to get out. */
  private static final int DAYS_TO_SPARE = 7;

  /** One for each kind of input that is missing. */
  Stream<WorkItem> workItems() {
    Set<String> seen = new HashSet<>();
    return violations.stream().filter(one -> seen.add(one.code())).map(this::workItem);
  }

  private WorkItem workItem(Violation first) {
    String advice =
        first.code().equals(PricingRefusal.READINGS_MISSING.name())
            ? " Enter a reading, or bill on an estimate."
            : "";
    String detail =
        "The %s statement of %s until %s has to go out by %s. %s%s"
            .formatted(
                period.kind().name().toLowerCase(Locale.ROOT),
                period.from(),
                period.until(),
                period.deadline(),
                first.detail(),
                advice);
    return new WorkItem(
        first.code() + "." + contractId + "." + period.until(),
        first.code(),
        contractId,
        period.deadline().minusDays(DAYS_TO_SPARE),
        detail);
  }
}
