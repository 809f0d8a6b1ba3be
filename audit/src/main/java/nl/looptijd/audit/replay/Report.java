package nl.looptijd.audit.replay;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.audit.findings.Finding;

/**
 * What a replay of the store found.
 *
 * @param asOf the business day on which deadlines were judged
 * @param findings how many there are; {@code items} stops at {@value #MAX_ITEMS}
 */
public record Report(
    LocalDate asOf, long eventsChecked, long contractsChecked, long findings, List<Finding> items) {
  public static final int MAX_ITEMS = 100_000;
}
