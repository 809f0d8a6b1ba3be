package nl.looptijd.contract.duework;

import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.Decision;

/** Asks for nothing, so that only the due work that goes before every command is done. */
public record DoDueWork() implements ContractCommand {

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    return Decision.NOTHING_TO_DO;
  }
}
