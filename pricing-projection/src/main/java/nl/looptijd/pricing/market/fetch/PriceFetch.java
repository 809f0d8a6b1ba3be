package nl.looptijd.pricing.market.fetch;

import java.time.LocalDate;
import java.util.Optional;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.contract.refusal.TooLarge;
import nl.looptijd.pricing.market.MarketPrices;
import nl.looptijd.pricing.market.PriceImport;
import nl.looptijd.pricing.time.Span;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.store.clock.Job;
import nl.looptijd.store.worklist.WorkItemSource;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Fetches the power prices that are missing from a month ago through tomorrow. */
@Component
@Order(50)
@EnableConfigurationProperties(EntsoeSettings.class)
class PriceFetch implements Job {
  private static final int DAYS_BACK = 31;

  private final Optional<EntsoeApi> api;
  private final MarketPrices prices;
  private final PriceImport priceImport;
  private final JdbcClient sql;

  PriceFetch(
      EntsoeSettings settings, MarketPrices prices, PriceImport priceImport, JdbcClient sql) {
    this.api = Optional.of(settings).filter(EntsoeSettings::isOn).map(EntsoeApi::new);
    this.prices = prices;
    this.priceImport = priceImport;
    this.sql = sql;
  }

  @Bean
  static WorkItemSource priceFetchWorkItems(EntsoeSettings settings) {
    return new WorkItemSource(
        """
        select 'price-fetch ' || cast(:today as date), 'PRICE_FETCH_FAILED', null::uuid, cast(:today as date), problem
        from price_fetch where problem is not null and %s"""
            .formatted(settings.isOn()));
  }

  @Override
  public String name() {
    return "price-fetch";
  }

  @Override
  public boolean work(LocalDate today) {
    if (api.isEmpty() || !takeTurn()) {
      return false;
    }
    Span wanted = Span.of(new Days(today.minusDays(DAYS_BACK), today.plusDays(2)), Commodity.POWER);
    Optional<Span> missing =
        prices.hourly(Series.prices(Commodity.POWER, null), wanted).missing().stream()
            .reduce(Span::including);
    Optional<EntsoeApi.Failed> failure = missing.flatMap(this::fetch);
    sql.sql("update price_fetch set problem = ?, next_try = now() + make_interval(secs => ?)")
        .param(failure.map(EntsoeApi.Failed::problem).orElse(null))
        .param(failure.map(EntsoeApi.Failed::pause).orElse(EntsoeApi.PAUSE).toSeconds())
        .update();
    return true;
  }

  @Override
  public Optional<LocalDate> nextDue(LocalDate today) {
    return Optional.empty();
  }

  /** Only one node gets each turn. */
  private boolean takeTurn() {
    return sql.sql(
                "update price_fetch set next_try = now() + make_interval(secs => ?) where next_try <= now()")
            .param(EntsoeApi.PAUSE.toSeconds())
            .update()
        == 1;
  }

  private Optional<EntsoeApi.Failed> fetch(Span span) {
    String problem;
    try {
      EntsoeApi.Answer answer = api.orElseThrow().ask(span);
      if (answer instanceof EntsoeApi.Prices found) {
        priceImport.store(found.quotes(), null, false, RecordedEvent.SYSTEM);
      }
      return answer instanceof EntsoeApi.Failed failed ? Optional.of(failed) : Optional.empty();
    } catch (Refusal refusal) {
      problem = refusal.violations().get(0).detail();
    } catch (BadInput | TooLarge unreadable) {
      problem = unreadable.getMessage();
    }
    return Optional.of(
        new EntsoeApi.Failed("ENTSO-E's prices were not stored. " + problem, EntsoeApi.PAUSE));
  }
}
