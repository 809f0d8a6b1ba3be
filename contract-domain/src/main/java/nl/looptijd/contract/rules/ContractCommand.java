package nl.looptijd.contract.rules;

import nl.looptijd.contract.history.ContractHistory;

/** Something asked of one contract. Deciding on it reads no clock and stores nothing. */
public interface ContractCommand {
  Decision decide(ContractHistory history, Circumstances now);
}
