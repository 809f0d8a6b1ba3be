package nl.looptijd.server.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs the same thing from several threads at once. */
public final class Together {
  private Together() {}

  public static <T> List<T> times(int count, IntFunction<T> work) {
    ExecutorService threads = Executors.newFixedThreadPool(Math.min(count, 8));
    try {
      List<CompletableFuture<T>> running =
          IntStream.range(0, count)
              .mapToObj(n -> CompletableFuture.supplyAsync(() -> work.apply(n), threads))
              .toList();
      return running.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdown();
    }
  }
}
