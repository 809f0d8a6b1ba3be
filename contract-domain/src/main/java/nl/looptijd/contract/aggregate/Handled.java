package nl.looptijd.contract.aggregate;

import nl.looptijd.contract.history.ContractHistory;

/** A contract's history after an instruction, and how much of it was there before. */
public record Handled(ContractHistory after, int sizeBefore) {

  public ContractHistory before() {
    return after.through(sizeBefore - 1);
  }
}
