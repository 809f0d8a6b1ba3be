package nl.looptijd.pricing.readings;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import nl.looptijd.contract.connection.ConnectionRef;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.time.Periods;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.pricing.versions.Versions;
import nl.looptijd.store.contracts.ContractHistories;
import nl.looptijd.vault.Customers;
import nl.looptijd.vault.PersonalDataKeeper;
import nl.looptijd.vault.Sites;
import org.springframework.stereotype.Component;

/**
 * Shows, exports and erases the readings that are kept (rule A1). One that a supply keeps from
 * outside its own days tells of someone else's use, so it is never shown.
 */
@Component
public class KeptReadings implements PersonalDataKeeper {
  private static final int MAX_DAYS = 400;

  private final Sites sites;
  private final Customers customers;
  private final ContractHistories histories;
  private final ReadingStore store;
  private final Versions versions;

  KeptReadings(
      Sites sites,
      Customers customers,
      ContractHistories histories,
      ReadingStore store,
      Versions versions) {
    this.sites = sites;
    this.customers = customers;
    this.histories = histories;
    this.store = store;
    this.versions = versions;
  }

  /** Those of the period, the ones at its very end included. */
  public List<KeptReading> of(Contract contract, LocalDate from, LocalDate until) {
    Span period = Span.of(Periods.checked(from, until, MAX_DAYS), contract.commodity());
    return Holding.allOf(contract)
        .flatMap(holding -> of(holding, new Span(period.from(), period.until() + 1)))
        .toList();
  }

  @Override
  public String section() {
    return "meterReadings";
  }

  @Override
  public List<KeptReading> export(CustomerId customer) {
    return histories.recorded(customers.contractsOf(customer)).stream()
        .flatMap(history -> Holding.allOf(history.contract()))
        .filter(holding -> holding.supply().holder().equals(customer))
        .flatMap(holding -> of(holding, Span.ALWAYS))
        .toList();
  }

  @Override
  public void erase(CustomerId customer) {
    sites.of(customer).keySet().forEach(store::erase);
  }

  private Stream<KeptReading> of(Holding holding, Span asked) {
    ConnectionRef connection = holding.supply().connection().ref();
    Span span = asked.within(holding.readingSpan());
    MeterLog log =
        store.read(
            versions.latest(Series.readings(connection)), span, ReadingStore.Detail.COMPLETE);
    return KeptReading.all(connection, log.within(span)).stream();
  }
}
