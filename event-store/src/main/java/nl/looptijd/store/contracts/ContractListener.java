package nl.looptijd.store.contracts;

import nl.looptijd.contract.aggregate.Handled;

/** Told of new events inside the transaction that stores them, so it can still fail the command. */
public interface ContractListener {
  void changed(Handled handled);
}
