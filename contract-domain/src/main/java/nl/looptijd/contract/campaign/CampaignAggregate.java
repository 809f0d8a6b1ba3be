package nl.looptijd.contract.campaign;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import nl.looptijd.contract.aggregate.ContractAggregate;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.contract.refusal.Violation;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** The Axon shell around a {@link Campaign}. */
@AggregateRoot(type = CampaignAggregate.TYPE)
public class CampaignAggregate {
  public static final String TYPE = "Campaign";

  private @Nullable Campaign campaign;

  /** Starts a campaign's history. */
  public record Draft(CampaignEvent.Drafted draft, String actor, LocalDate today) {}

  /** Moves a campaign on. */
  public record TakeStep(
      @TargetAggregateIdentifier UUID campaignId,
      CampaignStep step,
      String actor,
      LocalDate today) {}

  CampaignAggregate() {}

  @CommandHandler
  CampaignAggregate(Draft command) {
    AggregateLifecycle.apply(
        command.draft(), ContractAggregate.metaData(command.today(), command.actor()));
  }

  @CommandHandler
  void handle(TakeStep command) {
    Optional<Violation> broken =
        requireNonNull(campaign).check(command.step(), command.actor(), command.today());
    if (broken.isPresent()) {
      throw new Refusal(broken.get());
    }
    AggregateLifecycle.apply(
        command.step().event(), ContractAggregate.metaData(command.today(), command.actor()));
  }

  @EventSourcingHandler
  void on(
      CampaignEvent event,
      @MetaDataValue(RecordedEvent.BUSINESS_DATE) String businessDate,
      @MetaDataValue(RecordedEvent.ACTOR) String actor) {
    campaign = Campaign.after(campaign, event, LocalDate.parse(businessDate), actor);
  }

  @AggregateIdentifier
  @Nullable UUID id() {
    return campaign == null ? null : campaign.id();
  }
}
