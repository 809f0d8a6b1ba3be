package nl.looptijd.pricing.usage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Supply;
import nl.looptijd.contract.terms.TermsCatalog;
import nl.looptijd.pricing.meter.Flow;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.profiles.Profile;
import nl.looptijd.pricing.profiles.Profiles;
import nl.looptijd.pricing.readings.ReadingStore;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.versions.DataVersion;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.pricing.versions.Snapshot;
import org.springframework.stereotype.Component;

/** Loads as much of a supply's readings as a window needs. */
@Component
public class Meters {
  private final ReadingStore store;
  private final Profiles profiles;
  private final TermsCatalog catalog;

  Meters(ReadingStore store, Profiles profiles, TermsCatalog catalog) {
    this.store = store;
    this.profiles = profiles;
    this.catalog = catalog;
  }

  /** The readings first, then any profile. */
  public static List<Series> seriesOf(Connection connection) {
    return Stream.concat(
            Stream.of(Series.readings(connection.ref())),
            Stream.ofNullable(connection.profile()).map(Series::profile))
        .toList();
  }

  public SupplyMeter load(
      Contract contract,
      Supply supply,
      Span window,
      ReadingStore.Detail detail,
      Snapshot snapshot) {
    Connection connection = supply.connection();
    DataVersion version = snapshot.of(Series.readings(connection.ref()));
    MeterLog log = store.read(version, new Span(window.from(), window.until() + 1), detail);
    boolean noFeedIn = log.feedIn().isEmpty() && supply.meter().feedInSince() == null;
    if (!brackets(log.offtake(), window) || !(noFeedIn || brackets(log.feedIn(), window))) {
      log = store.read(version, Span.ALWAYS, detail);
    }
    Optional<Profile> profile =
        Optional.ofNullable(connection.profile())
            .map(name -> profiles.at(snapshot.of(Series.profile(name))));
    return new SupplyMeter(contract, supply, log, profile, catalog);
  }

  private static boolean brackets(Flow flow, Span window) {
    return flow.registers().has(window.from()) && flow.registers().has(window.until());
  }
}
