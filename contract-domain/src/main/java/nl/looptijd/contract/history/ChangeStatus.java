package nl.looptijd.contract.history;

/** Where a change stands on a day. */
public enum ChangeStatus {
  ANNOUNCED,
  IN_FORCE,
  WITHDRAWN,
  LAPSED
}
