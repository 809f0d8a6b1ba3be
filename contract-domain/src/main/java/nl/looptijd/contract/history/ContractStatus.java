package nl.looptijd.contract.history;

/** Where a contract stands on a day. */
public enum ContractStatus {
  AWAITING_START,
  ACTIVE,
  ENDED,
  WITHDRAWN,
  REJECTED;

  public boolean closed() {
    return this != AWAITING_START && this != ACTIVE;
  }
}
