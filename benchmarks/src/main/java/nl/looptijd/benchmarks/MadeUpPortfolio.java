package nl.looptijd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nl.looptijd.contract.aggregate.Judgement;
import nl.looptijd.contract.change.AnnounceChange;
import nl.looptijd.contract.change.Proposal;
import nl.looptijd.contract.connection.Capacity;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.contract.connection.ConnectionRef;
import nl.looptijd.contract.connection.ConnectionRegister;
import nl.looptijd.contract.connection.ConsentPurpose;
import nl.looptijd.contract.connection.Ean;
import nl.looptijd.contract.event.Channel;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.event.LetterKind;
import nl.looptijd.contract.event.LetterSent;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.Decision;
import nl.looptijd.contract.signup.Applicant;
import nl.looptijd.contract.signup.Order;
import nl.looptijd.contract.signup.SignUp;
import nl.looptijd.contract.terms.ChangeKind;
import nl.looptijd.contract.terms.ChangeReason;
import nl.looptijd.store.Batches;
import nl.looptijd.store.contracts.ContractCommands;
import nl.looptijd.store.database.Transactions;
import nl.looptijd.vault.Customers;
import nl.looptijd.vault.Texts;
import nl.looptijd.vault.person.Address;
import nl.looptijd.vault.person.Language;
import nl.looptijd.vault.person.Person;
import nl.looptijd.vault.person.Site;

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
  private static final String DIGEST = "0".repeat(64);
  private static final List<String> SYLLABLES =
      List.of(
          "ber", "dam", "hof", "kamp", "lin", "meer", "oost", "ring", "sma", "veld", "wijk",
          "zand");

  private final Rig rig;
  private final List<ContractId> contracts = new ArrayList<>();
  private final TextRef explanation;

  MadeUpPortfolio(Rig rig) {
    this.rig = rig;
    this.explanation = rig.bean(Texts.class).keepShared("Onze inkoop is duurder geworden.");
  }

  /** The customer of the contract at that place in the list. Some sixty share each surname. */
  public static Person person(int n) {
    String surname =
        Stream.of(n, n / 12, n / 144)
            .map(part -> SYLLABLES.get(part % 12))
            .collect(Collectors.joining());
    String name =
        (char) ('A' + n % 23)
            + ". "
            + Character.toUpperCase(surname.charAt(0))
            + surname.substring(1);
    return new Person(
        name, "klant" + n + "@example.org", true, Language.NL, null, null, null, null, null);
  }

  public static Site site(int n) {
    String postcode = (1000 + n / 40 % 9000) + "AB";
    return new Site(
        Ean.withCheckDigit("8799998%010d".formatted(n)),
        new Address("Meetlaan", Integer.toString(1 + n % 40), postcode, "Proefdorp"));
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
    var connection =
        new Connection(
            rig.bean(Customers.class).register(customer, person(n), site(n)),
            new Capacity("6m3/h"),
            true,
            List.of(ConsentPurpose.SUPPLIER),
            false,
            null,
            UnitRate.of("0.60"),
            null,
            null,
            true,
            BigDecimal.ONE,
            true,
            null);
    Fees fees =
        Fees.NONE
            .with(FeeComponent.PURCHASE_FEE, UnitRate.of("0.07"))
            .with(FeeComponent.FIXED_FEE, UnitRate.of("0.18"));
    var order =
        new Order(
            PRODUCT,
            null,
            false,
            true,
            null,
            null,
            fees,
            new Volume(BigDecimal.valueOf(400 + n % 2000)),
            Volume.ZERO,
            ContractSigned.PaymentMethod.DIRECT_DEBIT,
            null,
            null,
            null,
            connection);
    List<ContractCommand> steps =
        new ArrayList<>(
            List.of(new SignUp(new Applicant(customer, true, true), order, false, null)));
    for (int change = 0; change < 4 * years; change++) {
      Fees raised =
          Fees.NONE.with(
              FeeComponent.PURCHASE_FEE, new UnitRate(BigDecimal.valueOf(71 + change, 3)));
      LocalDate effective = Rig.TODAY.withDayOfMonth(1).plusMonths(2 + 3L * change);
      steps.add(
          new AnnounceChange(
              new Proposal(
                  ChangeKind.FEE,
                  effective,
                  List.of(ChangeReason.COSTS),
                  explanation,
                  null,
                  raised,
                  null,
                  null,
                  null,
                  null),
              null));
    }
    return (history, now) ->
        eachWithItsLetter(
            steps,
            history,
            new Circumstances(
                now.today(), now.actor(), now.terms(), now.prices(), new FreshConnections()));
  }

  /** Every made-up EAN is valid and new, and the database's own constraint still holds. */
  private record FreshConnections() implements ConnectionRegister {
    @Override
    public boolean hasValidEan(ConnectionRef connection) {
      return true;
    }

    @Override
    public List<Claim> claimsOn(ConnectionRef connection) {
      return List.of();
    }
  }

  private static Decision eachWithItsLetter(
      List<ContractCommand> steps, ContractHistory start, Circumstances now) {
    ContractHistory history = start;
    for (ContractCommand step : steps) {
      Decision decision = step.decide(history, now);
      LetterKind kind = history.size() == 0 ? LetterKind.CONFIRMATION : LetterKind.FEE_CHANGE;
      var sent = new LetterSent(history.size(), kind, Channel.EMAIL, now.today(), DIGEST);
      history = history.plus(List.of(decision.events().get(0), sent), now.today(), ACTOR);
    }
    return new Decision(
        history.since(start).stream().map(RecordedEvent::event).toList(), List.of());
  }
}
