package nl.looptijd.store.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import nl.looptijd.contract.duework.DueWork;
import nl.looptijd.contract.event.ChangeAnnounced;
import nl.looptijd.contract.event.ChangeLapsed;
import nl.looptijd.contract.event.ConversionPostponed;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Corrections;
import nl.looptijd.contract.rules.Duty;
import nl.looptijd.contract.terms.TermsCatalog;
import nl.looptijd.store.worklist.WorkItem;

/** What a contract's own history asks a person to look at. */
final class ContractWorkItems {
  private ContractWorkItems() {}

  static List<WorkItem> of(Contract contract, TermsCatalog terms) {
    return Stream.of(
            lapsedChanges(contract), missingRateCard(contract, terms), corrections(contract))
        .flatMap(items -> items)
        .toList();
  }

  private static Stream<WorkItem> lapsedChanges(Contract contract) {
    return contract
        .all(ChangeLapsed.class)
        .filter(lapsed -> lapsed.cause() == ChangeLapsed.Cause.LETTER_LATE)
        .map(
            lapsed -> {
              ChangeAnnounced change = contract.changes().numbered(lapsed.changeId()).announced();
              String detail =
                  "The %s change of %s lapsed: its letter had not been sent by %s."
                      .formatted(change.kind(), change.effectiveDate(), change.lastNoticeDay());
              return item(contract, "CHANGE_LAPSED", lapsed.changeId(), lapsed.lapsedOn(), detail);
            });
  }

  private static Stream<WorkItem> missingRateCard(Contract contract, TermsCatalog terms) {
    return contract
        .latest(ConversionPostponed.class)
        .filter(
            waiting ->
                DueWork.of(contract, terms).stream()
                    .anyMatch(
                        duty ->
                            duty.kind() != Duty.Kind.LAPSE && duty.dueOn().equals(waiting.dueOn())))
        .map(
            waiting -> {
              String detail =
                  "The contract is to become %s, which has no rate card."
                      .formatted(waiting.product());
              return item(contract, "RATE_CARD_MISSING", waiting.dueOn(), waiting.dueOn(), detail);
            })
        .stream();
  }

  private static Stream<WorkItem> corrections(Contract contract) {
    return contract.corrections().all().stream()
        .filter(correction -> correction.status() == Corrections.Status.PROPOSED)
        .map(
            correction -> {
              String detail =
                  "%s proposes to correct event %d; another user has to approve."
                      .formatted(correction.proposedBy(), correction.proposal().event());
              return item(
                  contract,
                  "CORRECTION_TO_APPROVE",
                  correction.number(),
                  correction.proposedOn(),
                  detail);
            });
  }

  private static WorkItem item(
      Contract contract, String kind, Object about, LocalDate dueOn, String detail) {
    return new WorkItem(
        kind + "." + contract.id() + "." + about, kind, contract.id(), dueOn, detail);
  }
}
