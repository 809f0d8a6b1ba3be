package nl.looptijd.contract.correction;

import java.util.List;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.CorrectionApproved;
import nl.looptijd.contract.event.CorrectionProposed;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.Decision;

/** Proposes to mend a mistake. Until a second user approves, nothing changes (rule K1). */
public record ProposeCorrection(CorrectionProposed correction) implements ContractCommand {

  public static boolean canBeAbout(ContractEvent event) {
    return CorrectionRules.CORRECTABLE.contains(event.getClass());
  }

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    List<ContractEvent> making = List.of(correction, new CorrectionApproved(history.size()));
    return Decision.unless(
        CorrectionRules.check(correction, history.contract(), making, now), correction);
  }
}
