package nl.looptijd.contract.campaign;

/** Where a campaign stands. */
public enum CampaignStatus {
  DRAFT,
  RUNNING,
  PAUSED,
  DONE,
  WITHDRAWING,
  WITHDRAWN;

  /** Whether contracts are waiting for their turn. */
  public boolean underWay() {
    return this == RUNNING || this == WITHDRAWING;
  }
}
