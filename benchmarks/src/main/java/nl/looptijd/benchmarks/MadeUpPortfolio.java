package nl.looptijd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nl.looptijd.contract.aggregate.Judgement;
import nl.looptijd.contract.connection.ConnectionRef;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.store.Batches;
import nl.looptijd.store.contracts.ContractCommands;
import nl.looptijd.store.database.Transactions;
import nl.looptijd.vault.Customers;
import nl.looptijd.vault.Texts;

/**
 * Made-up flex-gas contracts of ten events each: a sign-up and four fee changes, each with its
 * letter sent. They pass the real rules and go into the real vault and store, many to a
 * transaction.
 */
public final class MadeUpPortfolio {
  public static final String PRODUCT = "flex-gas";
  public static final int EVENTS_EACH = 10;
  public static final String ACTOR = "bench";

  private static final int BATCH = 250;

  private final Rig rig;
  private final List<ContractId> contracts = new ArrayList<>();
  private final TextRef explanation;

  MadeUpPortfolio(Rig rig) {
    this.rig = rig;
    this.explanation = rig.bean(Texts.class).keepShared("Onze inkoop is duurder geworden.");
  }

  public List<ContractId> growTo(int size) throws Exception {
    int known = contracts.size();
    if (size > known) {
      Stream.generate(ContractId::random).limit(size - known).forEach(contracts::add);
      List<List<Integer>> batches =
          Batches.of(IntStream.range(known, size).boxed().toList(), BATCH);
      Rate.of(
              () -> {
                Rate.ofThreads(
                    2,
                    Duration.ofHours(1),
                    batches.size(),
                    batch -> rig.bean(Transactions.class).run(() -> add(batches.get((int) batch))));
                rig.settle();
                return (long) size - known;
              })
          .print("making up contracts");
    }
    return List.copyOf(contracts.subList(0, size));
  }

  /** One more contract, outside the list, with four changes for each of so many years. */
  public ContractId withYears(int n, int years) {
    ContractId id = ContractId.random();
    rig.bean(Transactions.class)
        .run(
            () ->
                rig.bean(ContractCommands.class)
                    .sendAll(List.of(id), ACTOR, history -> life(n, years)));
    return id;
  }

  private void add(List<Integer> numbers) {
    Map<ContractId, ContractCommand> lives =
        numbers.stream().collect(Collectors.toMap(contracts::get, n -> life(n, 1)));
    rig.bean(ContractCommands.class)
        .sendAll(lives.keySet(), ACTOR, history -> requireNonNull(lives.get(history.id())))
        .forEach(Judgement::orRefuse);
  }

  private ContractCommand life(int n, int years) {
    CustomerId customer = CustomerId.random();
    ConnectionRef connection =
        rig.bean(Customers.class).register(customer, MadeUpPeople.person(n), MadeUpPeople.site(n));
    return new MadeUpLife(n, customer, connection, years, explanation);
  }
}
