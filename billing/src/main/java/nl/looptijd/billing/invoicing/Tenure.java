package nl.looptijd.billing.invoicing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Ending;
import nl.looptijd.contract.history.Holders;
import nl.looptijd.contract.identity.CustomerId;

/** The days of a contract that are billed to one holder (rule M6). */
public record Tenure(CustomerId customerId, boolean consumer, Days days) {

  /** One for each holder, in order. An imported contract is billed from the day of its import. */
  public static List<Tenure> of(Contract contract) {
    LocalDate recordedOn = contract.events().get(0).businessDate();
    Days billed =
        contract.signed().imported()
            ? contract.days().within(Days.startingOn(recordedOn))
            : contract.days();
    List<Holders.Holder> holders = contract.holders().all();
    List<Tenure> tenures = new ArrayList<>();
    for (int i = 0; i < holders.size(); i++) {
      Holders.Holder holder = holders.get(i);
      LocalDate from = i == 0 ? billed.from() : holder.from();
      LocalDate until = i + 1 < holders.size() ? holders.get(i + 1).from() : null;
      tenures.add(
          new Tenure(holder.customerId(), holder.consumer(), new Days(from, until).within(billed)));
    }
    return tenures;
  }

  /** Who owes the exit fee of a fixed term that ends before it starts, on no days (rule C4). */
  public static Optional<Tenure> owingOnlyAnExitFee(Contract contract) {
    return contract
        .ending()
        .filter(end -> contract.days().holdsNoDay())
        .map(Ending::cancellation)
        .filter(notice -> notice.exitFee() != null && notice.exitFee().amount().signum() > 0)
        .map(ContractCancelled::endDate)
        .map(
            end -> {
              Holders.Holder holder = contract.holders().on(end.minusDays(1));
              return new Tenure(holder.customerId(), holder.consumer(), new Days(end, end));
            });
  }

  /** Everyone who holds or held the contract, each once. */
  public static List<CustomerId> customersOf(Contract contract) {
    return contract.holders().all().stream().map(Holders.Holder::customerId).distinct().toList();
  }

  /** The first day on which it is certain that the contract never supplies anything. */
  static Optional<LocalDate> neverStartsFrom(Contract contract) {
    return contract.ending().filter(end -> contract.days().holdsNoDay()).map(Ending::closedFrom);
  }

  static boolean neverStarts(Contract contract, LocalDate today) {
    return neverStartsFrom(contract).filter(day -> !day.isAfter(today)).isPresent();
  }
}
