package nl.looptijd.benchmarks;

import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** How much was done in how long. */
public record Rate(long count, double seconds) {

  /** Times work that gives the number of things it did. */
  public static Rate of(Callable<Long> work) throws Exception {
    long start = System.nanoTime();
    long count = work.call();
    return new Rate(count, (System.nanoTime() - start) / 1e9);
  }

  /** Has so many threads repeat a step, each with the next number, until the time is up. */
  public static Rate ofThreads(int threads, Duration time, long atMost, LongConsumer step)
      throws Exception {
    AtomicLong next = new AtomicLong();
    long deadline = System.nanoTime() + time.toNanos();
    Callable<Long> worker =
        () -> {
          long done = 0;
          for (long n = next.getAndIncrement();
              n < atMost && System.nanoTime() < deadline;
              n = next.getAndIncrement()) {
            step.accept(n);
            done++;
          }
          return done;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      return of(
          () -> {
            long total = 0;
            for (Future<Long> result : pool.invokeAll(Collections.nCopies(threads, worker))) {
              total += result.get();
            }
            return total;
          });
    } finally {
      pool.shutdownNow();
    }
  }

  Rate plus(Rate other) {
    return new Rate(count + other.count, seconds + other.seconds);
  }

  public double perSecond() {
    return count / seconds;
  }

  public double against(Rate baseline) {
    return perSecond() / baseline.perSecond();
  }

  public Rate print(String what) {
    System.out.printf(
        Locale.ROOT, "  %-58s %,10.0f/s  (%,d in %.1f s)%n", what, perSecond(), count, seconds);
    return this;
  }
}
