package nl.looptijd.pricing.reference;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.versions.DataVersion;
import nl.looptijd.pricing.versions.Pages;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.pricing.versions.Versions;
import nl.looptijd.store.Json;

/** Keeps dated values of one type as JSON, a page for each date. */
final class DatedStore<T> {
  private static final int CACHED_VERSIONS = 1000;

  private final Class<T> type;
  private final Versions versions;
  private final Pages pages;
  private final Cache<DataVersion, Dated<T>> cache =
      Caffeine.newBuilder().maximumSize(CACHED_VERSIONS).build();

  DatedStore(Class<T> type, Versions versions, Pages pages) {
    this.type = type;
    this.versions = versions;
    this.pages = pages;
  }

  Dated<T> read(DataVersion version) {
    return cache.get(version, this::load);
  }

  /** Adds a version, unless the date has that value already. Needs an open transaction. */
  DataVersion put(Series series, LocalDate from, T value, String actor) {
    Dated<T> known = read(versions.lock(series));
    Optional<T> old = known.startingOn(from);
    if (old.equals(Optional.of(value))) {
      return known.version();
    }
    Days changed = new Days(from, known.values().higherKey(from));
    DataVersion next =
        versions.next(known.version(), Span.of(changed, Commodity.POWER), old.isPresent(), actor);
    pages.write(next, from, Json.STORED.writeValueAsBytes(value));
    return next;
  }

  private Dated<T> load(DataVersion version) {
    NavigableMap<LocalDate, T> values =
        pages.read(
            version,
            Quarters.FIRST_DAY,
            Quarters.LAST_DAY,
            json -> Json.STORED.readValue(json, type));
    return new Dated<>(version, Collections.unmodifiableNavigableMap(values));
  }
}
