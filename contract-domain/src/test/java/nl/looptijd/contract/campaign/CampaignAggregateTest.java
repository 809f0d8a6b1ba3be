package nl.looptijd.contract.campaign;

import static nl.looptijd.contract.testing.Proposals.feeChange;
import static nl.looptijd.contract.testing.Story.day;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import nl.looptijd.contract.campaign.CampaignAggregate.TakeStep;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.TestExecutor;
import org.junit.jupiter.api.Test;

class CampaignAggregateTest {
  private static final UUID ID = UUID.randomUUID();
  private static final LocalDate TODAY = day("2025-04-01");

  private static TakeStep step(CampaignStep step, String actor) {
    return new TakeStep(ID, step, actor, TODAY);
  }

  private static TestExecutor<CampaignAggregate> givenADraftAnd(TakeStep... steps) {
    var draft =
        new CampaignEvent.Drafted(
            ID, "flex-gas", feeChange("2025-06-01", "fixedFee=0.31").proposal(), 3, false);
    return new AggregateTestFixture<>(CampaignAggregate.class)
        .givenCommands(new CampaignAggregate.Draft(draft, "maker", TODAY))
        .andGivenCommands(List.of(steps));
  }

  @Test
  void anotherUserApproves() {
    givenADraftAnd()
        .when(step(CampaignStep.APPROVE, "checker"))
        .expectEvents(new CampaignEvent.Approved());
    givenADraftAnd()
        .when(step(CampaignStep.APPROVE, "maker"))
        .expectExceptionMessage("[SAME_APPROVER]");
  }

  @Test
  void resumingIsNoWayAroundApproval() {
    givenADraftAnd()
        .when(step(CampaignStep.RESUME, "maker"))
        .expectExceptionMessage("[CAMPAIGN_STEP_NOT_POSSIBLE]");
  }

  @Test
  void aFinishedCampaignCanBeWithdrawnUntilItsChangeTakesEffect() {
    TakeStep[] finished = {
      step(CampaignStep.APPROVE, "checker"), step(CampaignStep.FINISH, "system")
    };
    givenADraftAnd(finished)
        .when(step(CampaignStep.WITHDRAW, "maker"))
        .expectEvents(new CampaignEvent.Withdrawn());
    givenADraftAnd(finished)
        .when(new TakeStep(ID, CampaignStep.WITHDRAW, "maker", day("2025-06-01")))
        .expectExceptionMessage("[CHANGE_NOT_PENDING]");
  }
}
