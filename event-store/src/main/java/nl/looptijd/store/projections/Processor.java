package nl.looptijd.store.projections;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.pooled.PooledStreamingEventProcessor;
import org.axonframework.eventhandling.tokenstore.UnableToClaimTokenException;
import org.axonframework.messaging.StreamableMessageSource;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** One group's pooled Axon processor on this node. A failure stops its segment; none is skipped. */
final class Processor implements AutoCloseable {

  private static final int WORKERS = 2;
  private static final int BATCH = 400;
  private static final Duration TIME_TO_LET_GO = Duration.ofSeconds(30);

  private final Projector<?> projector;
  private final ChangeFeed feed;
  private final Cluster cluster;
  private final ScheduledExecutorService coordinator;
  private final ScheduledExecutorService workers;
  private final PooledStreamingEventProcessor axon;

  Processor(
      Projector<?> projector, ChangeFeed feed, Cluster cluster, TransactionManager transactions) {
    this.projector = projector;
    this.feed = feed;
    this.cluster = cluster;
    var threads = new CustomizableThreadFactory(projector.group().processor() + "-");
    this.coordinator = Executors.newScheduledThreadPool(1, threads);
    this.workers = Executors.newScheduledThreadPool(WORKERS, threads);
    this.axon =
        PooledStreamingEventProcessor.builder()
            .name(projector.group().processor())
            .eventHandlerInvoker(
                SimpleEventHandlerInvoker.builder()
                    .eventHandlers(projector)
                    .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                    .build())
            .messageSource(feed)
            .initialToken(StreamableMessageSource::createTailToken)
            .tokenStore(cluster.tokenStore())
            .transactionManager(transactions)
            .coordinatorExecutor(coordinator)
            .workerExecutor(workers)
            .initialSegmentCount(SegmentShare.ALL.size())
            .maxSegmentProvider(name -> cluster.fairShareOf(Projections.JOB))
            .tokenClaimInterval(1000)
            .claimExtensionThreshold(2000)
            .batchSize(BATCH)
            .build();
  }

  ProjectionGroup<?> group() {
    return projector.group();
  }

  Optional<String> failure() {
    return projector.failure();
  }

  void wake() {
    feed.wake();
  }

  int segmentsHere() {
    return axon.processingStatus().size();
  }

  synchronized void keepRunning(boolean wanted) {
    if (wanted && !axon.isRunning()) {
      axon.start();
    } else if (!wanted && axon.isRunning()) {
      axon.shutDown();
    }
  }

  /** Empties the group's tables and rewinds its tokens, once every node has let go of them. */
  synchronized void reset() {
    cluster.pause(group().processor(), TIME_TO_LET_GO);
    try {
      keepRunning(false);
      long deadline = System.nanoTime() + TIME_TO_LET_GO.toNanos();
      while (!tryReset(System.nanoTime() - deadline > 0)) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
      }
    } finally {
      cluster.resume(group().processor());
    }
  }

  @Override
  public void close() {
    keepRunning(false);
    coordinator.shutdownNow();
    workers.shutdownNow();
  }

  private boolean tryReset(boolean lastTry) {
    try {
      axon.resetTokens();
      return true;
    } catch (UnableToClaimTokenException heldByAnotherNode) {
      if (lastTry) {
        throw heldByAnotherNode;
      }
      return false;
    }
  }
}
