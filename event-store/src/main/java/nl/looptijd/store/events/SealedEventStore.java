package nl.looptijd.store.events;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.jspecify.annotations.Nullable;

/**
 * Axon's JDBC event store, read by sealed position. Axon's own tracking gives up on a gap in the
 * global index after a while, and would then skip a slow commit for good.
 */
public final class SealedEventStore extends AbstractEventStore {
  private final EventLog log;
  private final EventSealer sealer;
  private final EventSerializer serializer;
  private final Snapshots snapshots;
  private final Set<SealedEventStream> streams = ConcurrentHashMap.newKeySet();

  /** Where a long history can be picked up, so that only its tail is read. */
  public interface Snapshots {
    Optional<DomainEventMessage<?>> of(String aggregateId);
  }

  SealedEventStore(
      EventStorageEngine engine,
      EventLog log,
      EventSealer sealer,
      EventSerializer serializer,
      Snapshots snapshots) {
    super(new AbstractEventStore.Builder() {}.storageEngine(engine));
    this.log = log;
    this.sealer = sealer;
    this.serializer = serializer;
    this.snapshots = snapshots;
  }

  /** Makes every reader look for new events. Between calls they rest, so that batches form. */
  public void wakeReaders() {
    streams.forEach(SealedEventStream::wake);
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
    long position = token == null ? 0 : token.position().orElse(0);
    SealedEventStream stream =
        new SealedEventStream(log, sealer, serializer, position, streams::remove);
    streams.add(stream);
    return stream;
  }

  @Override
  public TrackingToken createTailToken() {
    return new GlobalSequenceTrackingToken(0);
  }

  @Override
  public TrackingToken createHeadToken() {
    return new GlobalSequenceTrackingToken(log.lastPosition());
  }

  @Override
  public TrackingToken createTokenAt(Instant time) {
    throw new UnsupportedOperationException("Positions follow commits, not timestamps.");
  }
}
