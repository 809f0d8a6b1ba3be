package nl.looptijd.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import nl.looptijd.store.Batches;
import nl.looptijd.store.database.Transactions;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.common.jdbc.ConnectionProvider;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.config.DefaultConfigurer;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.axonframework.eventsourcing.eventstore.jdbc.PostgresEventTableFactory;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.axonframework.serialization.Serializer;
import org.axonframework.serialization.jackson3.Jackson3Serializer;
import org.jspecify.annotations.Nullable;

/**
 * The baseline: an aggregate that only loads and appends, on Axon's stock JDBC store in the same
 * database. Its streams begin as long as those of the made-up contracts.
 */
public final class BareAxon {
  public static final int CLIENTS = 8;
  private static final int AGGREGATES = 10_000;

  private final CommandGateway gateway;

  /** Appends so many events. */
  public record Count(@TargetAggregateIdentifier String id, int times) {}

  /** The only event. */
  public record Counted(String id, long total) {}

  static class Counter {
    @AggregateIdentifier @Nullable String id;
    private long total;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Count command) {
      for (int i = 0; i < command.times(); i++) {
        AggregateLifecycle.apply(new Counted(command.id(), total + 1));
      }
    }

    @EventSourcingHandler
    void on(Counted event) {
      id = event.id();
      total = event.total();
    }
  }

  BareAxon(Rig rig) {

    Serializer serializer = Jackson3Serializer.defaultSerializer();
    TransactionManager transactions = rig.bean(TransactionManager.class);
    JdbcEventStorageEngine engine =
        JdbcEventStorageEngine.builder()
            .connectionProvider(rig.bean(ConnectionProvider.class))
            .transactionManager(transactions)
            .eventSerializer(serializer)
            .snapshotSerializer(serializer)
            .build();
    rig.ownerSql().sql("grant create on schema public to public").update();
    engine.createSchema(PostgresEventTableFactory.INSTANCE);
    gateway =
        DefaultConfigurer.defaultConfiguration(false)
            .configureSerializer(configuration -> serializer)
            .configureTransactionManager(configuration -> transactions)
            .configureEmbeddedEventStore(configuration -> engine)
            .configureAggregate(Counter.class)
            .start()
            .commandGateway();
    for (List<Integer> batch : Batches.of(IntStream.range(0, AGGREGATES).boxed().toList(), 500)) {
      rig.bean(Transactions.class)
          .run(
              () ->
                  batch.forEach(
                      n ->
                          gateway.sendAndWait(
                              new Count("counter-" + n, MadeUpPortfolio.EVENTS_EACH))));
      rig.ownerSql().sql("analyze DomainEventEntry").update();
    }
  }

  /** One command, in a durable transaction of its own. */
  public void command(long n) {
    gateway.sendAndWait(new Count("counter-" + n % AGGREGATES, 1));
  }
}
