package nl.looptijd.contract.testing;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import nl.looptijd.contract.aggregate.Judgement;
import nl.looptijd.contract.cancellation.Cancel;
import nl.looptijd.contract.cancellation.ReportTakeover;
import nl.looptijd.contract.cancellation.RevokeCancellation;
import nl.looptijd.contract.change.WithdrawChange;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.contract.correction.DecideCorrection;
import nl.looptijd.contract.correction.ProposeCorrection;
import nl.looptijd.contract.duework.DoDueWork;
import nl.looptijd.contract.duework.DueWork;
import nl.looptijd.contract.event.Channel;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.event.ContractWithdrawn;
import nl.looptijd.contract.event.CorrectionProposed;
import nl.looptijd.contract.event.LetterDeliveryFailed.Failure;
import nl.looptijd.contract.event.MeterOutageReported;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.history.Letter;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.letters.RecordFailure;
import nl.looptijd.contract.letters.RecordSent;
import nl.looptijd.contract.meterloss.ReportOutage;
import nl.looptijd.contract.meterloss.ReportRestoration;
import nl.looptijd.contract.meterloss.WithdrawConsent;
import nl.looptijd.contract.moving.CallOffMove;
import nl.looptijd.contract.moving.Move;
import nl.looptijd.contract.moving.RedateMove;
import nl.looptijd.contract.moving.ReportConnectionReady;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.MeterChoice;
import nl.looptijd.contract.signup.Withdraw;

/** A few contracts on fewer connections, put through whatever commands and days a seed gives. */
public final class RandomLives {
  private static final List<String> EANS = List.of("a", "b", "c", "d", "e", "f");

  public final World world = new World();
  public LocalDate today = LocalDate.parse("2025-01-01");
  private final Random random;
  private final List<String> products;

  public RandomLives(long seed, List<String> products) {
    this.random = new Random(seed);
    this.products = products;
  }

  public List<Contract> contracts() {
    return world.contracts.values().stream()
        .map(history -> DueWork.catchUp(history, world.on(today, "system")).contract())
        .toList();
  }

  /** One command, a stretch of days, or a round of post. The sweep is left out on purpose. */
  public void step() {
    int roll = random.nextInt(100);
    if (world.contracts.isEmpty() || roll < 6) {
      signUp();
    } else if (roll < 24) {
      today = today.plusDays(random.nextInt(30));
    } else {
      Contract contract = pick(contracts());
      if (roll < 50) {
        contract.letters().all().stream()
            .filter(Letter::stillOwed)
            .forEach(
                letter -> send(contract.id(), new RecordSent(letter.number(), Channel.EMAIL, "")));
      } else {
        send(contract.id(), roll < 80 ? feeChange(contract) : otherCommand(contract));
      }
    }
  }

  private void signUp() {
    Application application = new Application(world, pick(products));
    application.connection = world.connection(application.product, pick(EANS));
    application.startDate = random.nextBoolean() ? null : soon(90);
    application.earlyStart = random.nextBoolean();
    send(new ContractId(new UUID(2, random.nextLong())), application.command());
  }

  private ContractCommand feeChange(Contract contract) {
    LocalDate date = soon(150);
    LocalDate effective =
        random.nextInt(5) == 0 ? date : date.withDayOfMonth(random.nextBoolean() ? 1 : 15);
    FeeComponent component = pick(contract.planOn(today).fees().components());
    return Proposals.feeChange(
        effective.toString(), component.field() + "=0." + (10 + random.nextInt(30)));
  }

  private ContractCommand otherCommand(Contract contract) {
    MeterChoice meter =
        new MeterChoice(List.of(pick(contract.supplies().all()).connection().ref()));
    Connection elsewhere = world.connection(contract.signed().product(), pick(EANS));
    int event = random.nextInt(contract.history().size());
    return switch (random.nextInt(16)) {
      case 0 -> new Withdraw(null);
      case 1 -> new Cancel(soon(200), null, null, ContractCancelled.GivenBy.CUSTOMER, null);
      case 2 -> new RevokeCancellation();
      case 3, 4 -> new Move(elsewhere, soon(60), soon(60), random.nextInt(4) > 0);
      case 5 -> new RedateMove(soon(60), soon(60));
      case 6 -> new CallOffMove();
      case 7 -> new ReportConnectionReady();
      case 8 -> new ReportOutage(meter, today.minusDays(random.nextInt(10)));
      case 9 -> new ReportRestoration(meter, today);
      case 10 ->
          contract.changes().all().isEmpty()
              ? new WithdrawConsent(meter)
              : new WithdrawChange(pick(contract.changes().all()).id());
      case 11 -> new RecordFailure(pick(contract.letters().all()).number(), Failure.BOUNCED);
      case 12 -> new ReportTakeover(meter, soon(60).minusDays(20));
      case 13 ->
          new ProposeCorrection(
              new CorrectionProposed(
                  event,
                  World.text(),
                  event == 0 ? soon(30).minusDays(40) : null,
                  event == 0 ? elsewhere.ref() : null,
                  null));
      default ->
          contract.corrections().all().isEmpty()
              ? strikeOutTheEnd(contract)
              : new DecideCorrection(pick(contract.corrections().all()).number(), true);
    };
  }

  private static ContractCommand strikeOutTheEnd(Contract contract) {
    return contract.events().stream()
        .filter(
            one ->
                one.event() instanceof ContractCancelled
                    || one.event() instanceof ContractWithdrawn
                    || one.event() instanceof MeterOutageReported)
        .findFirst()
        .<ContractCommand>map(
            one ->
                new ProposeCorrection(
                    new CorrectionProposed(one.sequence(), World.text(), null, null, null)))
        .orElseGet(DoDueWork::new);
  }

  private void send(ContractId id, ContractCommand command) {
    ContractHistory before = world.contracts.getOrDefault(id, ContractHistory.empty(id));
    Judgement judgement =
        Judgement.of(before, command, world.on(today, "user" + random.nextInt(3)));
    if (judgement.accepted()) {
      world.contracts.put(id, judgement.after());
    }
  }

  private LocalDate soon(int withinDays) {
    return today.plusDays(random.nextInt(withinDays) - 3);
  }

  private <T> T pick(List<T> from) {
    return from.get(random.nextInt(from.size()));
  }
}
