package nl.looptijd.billing.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.billing.account.Books;
import nl.looptijd.billing.aggregate.AccountAggregate;
import nl.looptijd.billing.aggregate.AccountInstruction;
import nl.looptijd.billing.aggregate.Booked;
import nl.looptijd.billing.event.AccountEvent;
import nl.looptijd.contract.aggregate.ContractAggregate;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.store.database.Transactions;
import nl.looptijd.store.events.SealedEventStore;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.commandhandling.gateway.DefaultCommandGateway;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Gives commands to accounts, in one transaction with the numbers and letters that they lead to.
 * Locks are always taken in one order: accounts, the invoice counter, contracts.
 */
@Component
public class AccountCommands {
  private final CommandGateway gateway;
  private final SealedEventStore store;
  private final Accounts accounts;
  private final Books.Source books;
  private final LetterRequests letters;
  private final Transactions transactions;
  private final JdbcClient sql;

  AccountCommands(
      @Qualifier("localSegment") CommandBus localBus,
      SealedEventStore store,
      Accounts accounts,
      Books.Source books,
      LetterRequests letters,
      Transactions transactions,
      JdbcClient sql) {
    this.gateway = DefaultCommandGateway.builder().commandBus(localBus).build();
    this.store = store;
    this.accounts = accounts;
    this.books = books;
    this.letters = letters;
    this.transactions = transactions;
    this.sql = sql;
  }

  /** Throws the command's {@link Refusal}, if it has one. */
  public Booked send(CustomerId customer, String actor, AccountCommand command) {
    return transactions.call(
        () -> {
          lock(List.of(customer));
          Booked booked = gateway.sendAndWait(new AccountInstruction(customer, actor, command));
          letters.requestFor(List.of(booked));
          return booked;
        });
  }

  /**
   * The same rules as {@link #send}, with one load and one append for all the accounts. One refusal
   * refuses all.
   */
  public List<Booked> sendAll(
      Collection<CustomerId> customers,
      String actor,
      Function<Account, List<? extends AccountCommand>> commands) {
    return transactions.call(
        () -> {
          lock(customers);
          Books now = books.forActor(actor);
          List<Booked> all = new ArrayList<>();
          for (Account before : accounts.all(customers.stream().distinct().toList())) {
            Account after = before;
            for (AccountCommand command : commands.apply(before)) {
              after = command.applyTo(after, now);
            }
            all.add(new Booked(before, after));
          }
          var messages = all.stream().flatMap(AccountCommands::messages).toList();
          if (!messages.isEmpty()) {
            store.publish(messages);
            letters.requestFor(all);
          }
          return all;
        });
  }

  /** Row locks, because a bank file can touch more accounts than there are advisory locks. */
  public void lock(Collection<CustomerId> customers) {
    sql.sql(
            """
            insert into account_lock select distinct unnest(?::uuid[]) order by 1
            on conflict (customer_id) do update set customer_id = excluded.customer_id where false
            """)
        .param(customers.stream().map(CustomerId::toString).toArray(String[]::new))
        .update();
  }

  private static Stream<GenericDomainEventMessage<AccountEvent>> messages(Booked booked) {
    String stream = Account.streamOf(booked.after().customerId()).toString();
    return booked.added().stream()
        .map(
            booking ->
                new GenericDomainEventMessage<>(
                    AccountAggregate.TYPE,
                    stream,
                    booking.sequence(),
                    booking.event(),
                    ContractAggregate.metaData(booking.on(), booking.actor())));
  }
}
