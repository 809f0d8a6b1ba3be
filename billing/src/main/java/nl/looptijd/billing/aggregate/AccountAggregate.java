package nl.looptijd.billing.aggregate;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.Booking;
import nl.looptijd.billing.account.Books;
import nl.looptijd.billing.event.AccountEvent;
import nl.looptijd.billing.event.AccountOpened;
import nl.looptijd.contract.aggregate.ContractAggregate;
import nl.looptijd.contract.event.RecordedEvent;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** The Axon shell around the billing rules. Its whole state is the account's history. */
@AggregateRoot(type = AccountAggregate.TYPE)
public class AccountAggregate {
  public static final String TYPE = "Account";

  @AggregateIdentifier private @Nullable UUID id;
  private final List<Booking<AccountEvent>> bookings = new ArrayList<>();

  AccountAggregate() {}

  @CommandHandler
  @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
  Booked handle(AccountInstruction instruction, Books.Source books) {
    id = requireNonNullElse(id, instruction.stream());
    Account before = new Account(instruction.customerId(), bookings);
    Account after = instruction.command().applyTo(before, books.forActor(instruction.actor()));
    for (Booking<AccountEvent> booking : after.since(before)) {
      AggregateLifecycle.apply(
          booking.event(), ContractAggregate.metaData(booking.on(), booking.actor()));
    }
    return new Booked(before, after);
  }

  @EventSourcingHandler
  void on(
      AccountEvent event,
      @MetaDataValue(RecordedEvent.BUSINESS_DATE) String businessDate,
      @MetaDataValue(RecordedEvent.ACTOR) String actor) {
    if (event instanceof AccountOpened opened) {
      id = Account.streamOf(opened.customerId());
    }
    bookings.add(new Booking<>(bookings.size(), LocalDate.parse(businessDate), actor, event));
  }
}
