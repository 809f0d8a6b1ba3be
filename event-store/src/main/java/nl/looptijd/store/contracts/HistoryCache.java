package nl.looptijd.store.contracts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import java.time.Duration;
import java.util.Optional;
import nl.looptijd.contract.aggregate.ContractAggregate;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.store.database.Transactions;
import nl.looptijd.store.events.SealedEventStore;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.springframework.stereotype.Component;

/**
 * The committed part of histories, decoded. It cannot go stale: events are only ever added, and the
 * tail is always read.
 */
@Component
class HistoryCache implements SealedEventStore.Snapshots {
  private static final int MAX_EVENTS = 60_000;

  /** A history this long stays, so that an old contract answers as fast as a new one. */
  private static final int LONG = 24;

  /** Any other stays until the projections and the letters have had it too. */
  private static final Duration A_MOMENT = Duration.ofSeconds(3);

  private final Cache<String, ContractHistory> cache =
      Caffeine.newBuilder()
          .maximumWeight(MAX_EVENTS)
          .<String, ContractHistory>weigher((id, history) -> history.size())
          .expireAfter(
              Expiry.<String, ContractHistory>writing(
                  (id, history) -> history.size() < LONG ? A_MOMENT : Duration.ofDays(1)))
          .executor(Runnable::run)
          .build();

  ContractHistory known(ContractId id) {
    return find(id.toString()).orElseGet(() -> ContractHistory.empty(id));
  }

  Optional<ContractHistory> find(String aggregateId) {
    return Optional.ofNullable(cache.getIfPresent(aggregateId));
  }

  void remember(ContractHistory history) {
    if (history.size() > 0) {
      Transactions.afterCommit(() -> cache.put(history.id().toString(), history));
    }
  }

  @Override
  public Optional<DomainEventMessage<?>> of(String aggregateId) {
    return find(aggregateId)
        .map(
            history ->
                new GenericDomainEventMessage<>(
                    ContractAggregate.TYPE,
                    aggregateId,
                    history.size() - 1L,
                    new ContractAggregate(history)));
  }
}
