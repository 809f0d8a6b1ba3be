package nl.looptijd.contract.cancellation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.SupplyTakenOver;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.history.Ending;
import nl.looptijd.contract.history.Supply;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.rules.MeterChoice;

/** The grid register says that another has taken a connection. It is never refused (rule C6). */
public record ReportTakeover(MeterChoice meter, LocalDate date) implements ContractCommand {

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    Contract contract = history.contract();
    return meter.decide(
        contract, date, supply -> new Decision(end(supply, contract, now), List.of()));
  }

  private List<ContractEvent> end(Supply taken, Contract contract, Circumstances now) {
    List<ContractEvent> events = new ArrayList<>();
    List<Supply> there =
        contract.supplies().all().stream().filter(supply -> supply.site() == taken.site()).toList();
    for (Supply supply : there) {
      if (supply.held().reaches(date)) {
        events.add(new SupplyTakenOver(supply.number(), date));
      }
    }
    if (events.isEmpty()) {
      return afterTheEnd(there, contract);
    }
    if (contract.ending().filter(Ending::dissolved).isPresent()) {
      return events;
    }
    List<Days> left =
        now.suppose(contract.history(), events).supplies().all().stream()
            .map(Supply::held)
            .toList();
    if (left.stream().allMatch(days -> days.until() != null)) {
      LocalDate end =
          left.stream()
              .filter(days -> !days.holdsNoDay())
              .map(days -> requireNonNull(days.until()))
              .reduce(date, DutchCalendar::later);
      if (!contract.endsBy(end)) {
        events.add(
            EndWithoutNotice.of(
                contract,
                end,
                ContractCancelled.Ground.TAKEN_OVER,
                ContractCancelled.GivenBy.GRID_REGISTER,
                now));
      }
    }
    return events;
  }

  /** Supply there ends by then anyway, but the cancellation or move could still be taken back. */
  private List<ContractEvent> afterTheEnd(List<Supply> there, Contract contract) {
    List<Integer> numbers = there.stream().map(Supply::number).toList();
    boolean known =
        contract
            .all(SupplyTakenOver.class)
            .anyMatch(
                earlier -> numbers.contains(earlier.supply()) && !earlier.endDate().isAfter(date));
    return known ? List.of() : List.of(new SupplyTakenOver(numbers.get(numbers.size() - 1), date));
  }
}
