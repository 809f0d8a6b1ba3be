package nl.looptijd.contract.campaign;

/** What can be done with a campaign. */
public enum CampaignStep {
  APPROVE,
  PAUSE,
  RESUME,
  WITHDRAW,
  FINISH;

  boolean isPossibleFrom(CampaignStatus status) {
    return switch (this) {
      case APPROVE -> status == CampaignStatus.DRAFT;
      case PAUSE -> status == CampaignStatus.RUNNING;
      case RESUME -> status == CampaignStatus.PAUSED;
      case WITHDRAW -> status != CampaignStatus.WITHDRAWING && status != CampaignStatus.WITHDRAWN;
      case FINISH -> status.underWay();
    };
  }

  CampaignEvent event() {
    return switch (this) {
      case APPROVE -> new CampaignEvent.Approved();
      case PAUSE -> new CampaignEvent.Paused();
      case RESUME -> new CampaignEvent.Resumed();
      case WITHDRAW -> new CampaignEvent.Withdrawn();
      case FINISH -> new CampaignEvent.Finished();
    };
  }
}
