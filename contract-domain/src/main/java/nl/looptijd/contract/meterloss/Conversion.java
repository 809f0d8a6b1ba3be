package nl.looptijd.contract.meterloss;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.event.ChangeLapsed;
import nl.looptijd.contract.event.ContractConverted;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.ConversionPostponed;
import nl.looptijd.contract.history.Change;
import nl.looptijd.contract.history.Contract;

/** What every change of product has in common (rules L3 and C5). */
public final class Conversion {
  private Conversion() {}

  /** The conversion, and the lapse of every change that the old product had still to make. */
  public static List<ContractEvent> events(Contract contract, ContractConverted converted) {
    List<ContractEvent> events = new ArrayList<>(List.of(converted));
    for (Change change : contract.changes().standing()) {
      if (!change.effectiveDate().isBefore(converted.from())) {
        events.add(new ChangeLapsed(change.id(), converted.from(), ChangeLapsed.Cause.CONVERSION));
      }
    }
    return events;
  }

  /** The wait for a rate card, if one was recorded for work due on that day. */
  public static Optional<ConversionPostponed> postponement(Contract contract, LocalDate dueOn) {
    return contract
        .latest(ConversionPostponed.class)
        .filter(waiting -> waiting.dueOn().equals(dueOn));
  }

  /** Records the wait once. */
  public static List<ContractEvent> postpone(Contract contract, String product, LocalDate dueOn) {
    return postponement(contract, dueOn).isPresent()
        ? List.of()
        : List.of(new ConversionPostponed(product, dueOn));
  }
}
