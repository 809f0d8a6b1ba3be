package nl.looptijd.contract.change;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.event.ChangeAnnounced;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.DateRules;
import nl.looptijd.contract.rules.Decision;

/**
 * Takes over a fee change that another system announced, so that it applies and counts towards the
 * cap. It is held to the rules as on the day its letter went.
 */
public record ImportChange(Proposal proposal, LocalDate noticeSentOn) implements ContractCommand {

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    List<Violation> broken =
        DateRules.happenedSinceSigning(
            "noticeSentOn", noticeSentOn, history.contract(), now.today());
    if (!broken.isEmpty()) {
      return new Decision(List.of(), broken);
    }
    Decision then = new AnnounceChange(proposal, null).decide(history, now.on(noticeSentOn));
    return Decision.unless(
        then.violations(), () -> List.of(((ChangeAnnounced) then.events().get(0)).sentElsewhere()));
  }
}
