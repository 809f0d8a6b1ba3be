package nl.looptijd.contract.change;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.event.ChangeLapsed;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.history.Change;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Letter;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.Duty;

/**
 * The notice is the letter: a change whose letter misses its last day lapses the next (rule F7).
 */
public record Lapse(int changeId, LocalDate dueOn) implements Duty {

  public static List<Duty> of(Contract contract) {
    List<Duty> lapses = new ArrayList<>();
    for (Change change : contract.changes().standing()) {
      contract
          .letters()
          .numbered(change.event())
          .filter(Letter::stillOwed)
          .map(Letter::lastDay)
          .ifPresent(lastDay -> lapses.add(new Lapse(change.id(), lastDay.plusDays(1))));
    }
    return lapses;
  }

  @Override
  public Kind kind() {
    return Kind.LAPSE;
  }

  @Override
  public List<ContractEvent> perform(Circumstances now) {
    // After a late bounce the change lapses when that is known, so earlier exit rights stand.
    return List.of(new ChangeLapsed(changeId, now.today(), ChangeLapsed.Cause.LETTER_LATE));
  }
}
