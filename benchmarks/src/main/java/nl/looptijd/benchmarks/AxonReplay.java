package nl.looptijd.benchmarks;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import nl.looptijd.store.events.EventSealer;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.pooled.PooledStreamingEventProcessor;
import org.axonframework.eventhandling.tokenstore.inmemory.InMemoryTokenStore;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;

/** The baseline: Axon's own store and pooled processor feed every event to an empty handler. */
final class AxonReplay {
  private static final int BATCH = 500;

  private final CountDownLatch left;

  private AxonReplay(long events) {
    left = new CountDownLatch(Math.toIntExact(events));
  }

  static Rate measure(Rig rig) throws Exception {
    long events = rig.bean(EventSealer.class).sealAll();
    AxonReplay handler = new AxonReplay(events);
    EmbeddedEventStore store =
        EmbeddedEventStore.builder().storageEngine(rig.bean(EventStorageEngine.class)).build();
    ScheduledExecutorService threads = Executors.newScheduledThreadPool(2);
    PooledStreamingEventProcessor processor =
        PooledStreamingEventProcessor.builder()
            .name("baseline")
            .eventHandlerInvoker(SimpleEventHandlerInvoker.builder().eventHandlers(handler).build())
            .messageSource(store)
            .initialToken(source -> source.createTailToken())
            .tokenStore(new InMemoryTokenStore())
            .transactionManager(NoTransactionManager.instance())
            .coordinatorExecutor(threads)
            .workerExecutor(threads)
            .initialSegmentCount(1)
            .batchSize(BATCH)
            .build();
    try {
      return Rate.of(
          () -> {
            processor.start();
            if (!handler.left.await(10, TimeUnit.MINUTES)) {
              throw new TimeoutException("The baseline's replay did not finish.");
            }
            return events;
          });
    } finally {
      processor.shutDown();
      store.shutDown();
      threads.shutdownNow();
    }
  }

  /** Taking the payload makes Axon read it, as any real handler would. */
  @EventHandler
  void on(Record payload) {
    left.countDown();
  }
}
