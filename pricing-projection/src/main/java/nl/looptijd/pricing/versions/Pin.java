package nl.looptijd.pricing.versions;

import java.time.Instant;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;

/** A version that a calculation used, and the time in which a change to it would matter. */
public record Pin(Series.Kind kind, String name, long version, Instant from, Instant until) {
  public static Pin of(DataVersion used, Span span) {
    return new Pin(
        used.kind(),
        used.name(),
        used.version(),
        Quarters.instant(span.from()),
        Quarters.instant(span.until()));
  }
}
