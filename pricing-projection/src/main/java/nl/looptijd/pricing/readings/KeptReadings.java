package nl.looptijd.pricing.readings;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.connection.ConnectionRef;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.time.Periods;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.pricing.versions.Versions;
import nl.looptijd.vault.PersonalDataKeeper;
import nl.looptijd.vault.Sites;
import org.springframework.stereotype.Component;

/** Shows, exports and erases the readings that are kept (rule A1). */
@Component
public class KeptReadings implements PersonalDataKeeper {
  private static final int MAX_DAYS = 400;

  private final Sites sites;
  private final ReadingStore store;
  private final Versions versions;

  KeptReadings(Sites sites, ReadingStore store, Versions versions) {
    this.sites = sites;
    this.store = store;
    this.versions = versions;
  }

  /** Those of the period, the ones at its very end included. */
  public List<KeptReading> of(Contract contract, LocalDate from, LocalDate until) {
    Span period = Span.of(Periods.checked(from, until, MAX_DAYS), contract.commodity());
    return contract.supplies().all().stream()
        .map(supply -> supply.connection().ref())
        .distinct()
        .flatMap(connection -> of(connection, new Span(period.from(), period.until() + 1)).stream())
        .toList();
  }

  @Override
  public String section() {
    return "meterReadings";
  }

  @Override
  public List<KeptReading> export(CustomerId customer) {
    return sites.of(customer).keySet().stream()
        .flatMap(connection -> of(connection, Span.ALWAYS).stream())
        .toList();
  }

  @Override
  public void erase(CustomerId customer) {
    sites.of(customer).keySet().forEach(store::erase);
  }

  private List<KeptReading> of(ConnectionRef connection, Span span) {
    MeterLog log =
        store.read(
            versions.latest(Series.readings(connection)), span, ReadingStore.Detail.COMPLETE);
    return KeptReading.all(connection, log.within(span));
  }
}
