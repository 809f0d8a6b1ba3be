package nl.looptijd.pricing.time;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Collectors;

/** From one moment up to another, in Dutch time. */
public record TimeSpan(OffsetDateTime from, OffsetDateTime until) {
  private static final int MAX_NAMED = 5;

  /** For a message: the first few, and how many follow. */
  public static String name(List<Span> spans) {
    String first =
        spans.stream()
            .limit(MAX_NAMED)
            .map(span -> "from " + span.times().from + " until " + span.times().until)
            .collect(Collectors.joining(", "));
    int more = spans.size() - MAX_NAMED;
    return more > 0 ? first + " and in " + more + " more periods" : first;
  }
}
