package nl.looptijd.store.events;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.axonframework.eventhandling.GenericTrackedDomainEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.messaging.MetaData;
import org.axonframework.serialization.SerializedMessage;
import org.axonframework.serialization.SimpleSerializedObject;

/** One processor's way through the sealed events. It seals what it finds waiting at the end. */
final class SealedEventStream implements TrackingEventStream {
  private static final int BATCH = 2000;
  private static final long POLL_MILLIS = 50;

  private final EventLog log;
  private final EventSealer sealer;
  private final EventSerializer serializer;
  private final Consumer<SealedEventStream> onClose;
  private final Deque<TrackedEventMessage<?>> buffer = new ArrayDeque<>();
  private final AtomicBoolean worthLooking = new AtomicBoolean(true);
  private volatile Runnable onAvailable = () -> {};
  private long position;

  SealedEventStream(
      EventLog log,
      EventSealer sealer,
      EventSerializer serializer,
      long position,
      Consumer<SealedEventStream> onClose) {
    this.log = log;
    this.sealer = sealer;
    this.serializer = serializer;
    this.position = position;
    this.onClose = onClose;
  }

  void wake() {
    worthLooking.set(true);
    onAvailable.run();
  }

  @Override
  public Optional<TrackedEventMessage<?>> peek() {
    if (buffer.isEmpty() && worthLooking.getAndSet(false)) {
      sealer.sealBatch();
      List<SealedEvent> batch = log.after(position, BATCH);
      for (SealedEvent sealed : batch) {
        buffer.add(message(sealed));
        position = sealed.position();
      }
      if (batch.size() == BATCH) {
        worthLooking.set(true);
      }
    }
    return Optional.ofNullable(buffer.peek());
  }

  @Override
  public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
    long deadline = System.nanoTime() + unit.toNanos(timeout);
    while (peek().isEmpty()) {
      if (System.nanoTime() - deadline >= 0) {
        return false;
      }
      Thread.sleep(POLL_MILLIS);
    }
    return true;
  }

  @Override
  public TrackedEventMessage<?> nextAvailable() throws InterruptedException {
    while (peek().isEmpty()) {
      Thread.sleep(POLL_MILLIS);
    }
    return buffer.remove();
  }

  @Override
  public boolean setOnAvailableCallback(Runnable callback) {
    onAvailable = callback;
    return true;
  }

  @Override
  public void close() {
    onClose.accept(this);
  }

  private TrackedEventMessage<?> message(SealedEvent sealed) {
    StoredEvent event = sealed.event();
    return new GenericTrackedDomainEventMessage<>(
        new GlobalSequenceTrackingToken(sealed.position()),
        event.aggregateType(),
        event.aggregateId(),
        event.sequence(),
        new SerializedMessage<>(
            event.eventId(),
            new SimpleSerializedObject<>(event.payload(), String.class, event.type(), null),
            new SimpleSerializedObject<>(
                event.metaData(), String.class, MetaData.class.getName(), null),
            serializer),
        () -> Instant.parse(event.recordedAt()));
  }
}
