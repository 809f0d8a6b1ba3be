package nl.looptijd.contract.moving;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.cancellation.Cancel;
import nl.looptijd.contract.cancellation.EndWithoutNotice;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.refusal.Violation;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.DateRules;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.rules.LifecycleCommand;

/** Ends the contract for a customer who leaves with no new address to supply (rule M5). */
public record MoveOut(LocalDate endDate) implements LifecycleCommand {

  @Override
  public Decision decide(Contract contract, Circumstances now) {
    List<Violation> broken = new ArrayList<>();
    DateRules.notInPast("endDate", endDate, now.today(), now.termsOf(contract).moving())
        .ifPresent(broken::add);
    Cancel.bringsEndForward(contract, endDate).ifPresent(broken::add);
    return Decision.unless(
        broken,
        EndWithoutNotice.of(
            contract,
            endDate,
            ContractCancelled.Ground.MOVE_OUT,
            ContractCancelled.GivenBy.CUSTOMER,
            now));
  }
}
