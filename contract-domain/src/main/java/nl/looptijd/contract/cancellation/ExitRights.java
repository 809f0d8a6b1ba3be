package nl.looptijd.contract.cancellation;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import nl.looptijd.contract.event.ChangeAnnounced.ExitRight;
import nl.looptijd.contract.history.Change;
import nl.looptijd.contract.history.Contract;

/** The changes that let a customer leave at once and for free (rule C2). */
public final class ExitRights {
  private ExitRights() {}

  /** Those that apply unasked: from the announcement to the day before the change. */
  public static List<Change> openOn(Contract contract, LocalDate day) {
    return known(contract, day).filter(change -> day.isBefore(change.effectiveDate())).toList();
  }

  /** Those that hold for a customer who names them, which some do for ever. */
  public static List<Change> availableOn(Contract contract, LocalDate day) {
    return known(contract, day)
        .filter(
            change ->
                day.isBefore(change.effectiveDate())
                    || change.announced().exitRight() == ExitRight.LASTING)
        .toList();
  }

  private static Stream<Change> known(Contract contract, LocalDate day) {
    return contract.changes().all().stream()
        .filter(change -> change.announced().exitRight() != ExitRight.NONE)
        .filter(change -> !change.announced().announcedOn().isAfter(day))
        .filter(change -> change.fate() == null || day.isBefore(change.fate().on()));
  }
}
