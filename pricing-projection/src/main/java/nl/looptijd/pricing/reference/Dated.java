package nl.looptijd.pricing.reference;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import nl.looptijd.pricing.versions.DataVersion;

/** Values that each hold from a date, as one version of their series has them. */
public record Dated<T>(DataVersion version, NavigableMap<LocalDate, T> values) {
  /** The value that took effect last, on or before that day. */
  public Optional<T> on(LocalDate day) {
    return Optional.ofNullable(values.floorEntry(day)).map(Map.Entry::getValue);
  }

  /** For a series that is shipped with a value: the first one also stands for earlier days. */
  public T nearest(LocalDate day) {
    return on(day).orElseGet(() -> values.firstEntry().getValue());
  }

  public Optional<T> startingOn(LocalDate day) {
    return Optional.ofNullable(values.get(day));
  }
}
