package nl.looptijd.store.events;

import java.util.Optional;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.jspecify.annotations.Nullable;

/**
 * Axon's JDBC event store, for aggregates. Whatever reads across streams goes by sealed position.
 */
public final class SealedEventStore extends AbstractEventStore {
  private final Snapshots snapshots;

  /** Where a long history can be picked up, so that only its tail is read. */
  public interface Snapshots {
    Optional<DomainEventMessage<?>> of(String aggregateId);
  }

  SealedEventStore(EventStorageEngine engine, Snapshots snapshots) {
    super(new AbstractEventStore.Builder() {}.storageEngine(engine));
    this.snapshots = snapshots;
  }

  @Override
  public DomainEventStream readEvents(String aggregateId) {
    return snapshots
        .of(aggregateId)
        .map(
            snapshot ->
                DomainEventStream.concat(
                    DomainEventStream.of(snapshot),
                    readEvents(aggregateId, snapshot.getSequenceNumber() + 1)))
        .orElseGet(() -> readEvents(aggregateId, 0));
  }

  @Override
  public TrackingEventStream openStream(@Nullable TrackingToken token) {
    throw new UnsupportedOperationException(
        "Tracking by global index can skip a slow commit. Declare a ProjectionGroup.");
  }
}
