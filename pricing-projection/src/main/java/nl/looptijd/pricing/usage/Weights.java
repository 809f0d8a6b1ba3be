package nl.looptijd.pricing.usage;

import nl.looptijd.pricing.time.Span;
import org.jspecify.annotations.Nullable;

/** The running total of the weights in one span. */
final class Weights {
  private final Span span;
  private final long @Nullable [] running;

  Weights(Span span, Spreading spreading) {
    this.span = span;
    this.running =
        spreading
            .weights(span)
            .map(Weights::runningTotal)
            .filter(sums -> sums[sums.length - 1] > 0)
            .orElse(null);
  }

  /** The weight from the start of the span up to that quarter. */
  long before(int quarter) {
    return running == null ? quarter - span.from() : running[quarter - span.from()];
  }

  long of(Span part) {
    return before(part.until()) - before(part.from());
  }

  private static long[] runningTotal(long[] weights) {
    long[] sums = new long[weights.length + 1];
    for (int i = 0; i < weights.length; i++) {
      sums[i + 1] = Math.addExact(sums[i], weights[i]);
    }
    return sums;
  }
}
