package nl.looptijd.billing.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.billing.account.BillingRefusal;
import nl.looptijd.billing.aggregate.Booked;
import nl.looptijd.billing.event.InvoiceId;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.SupplyCosts;
import nl.looptijd.billing.invoicing.Tenure;
import nl.looptijd.billing.store.AccountCommands;
import nl.looptijd.billing.store.Accounts;
import nl.looptijd.contract.duework.DoDueWork;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.store.clock.BusinessClock;
import nl.looptijd.store.clock.IsolatedWork;
import nl.looptijd.store.contracts.ContractCommands;
import nl.looptijd.store.contracts.ContractHistories;
import nl.looptijd.store.database.Transactions;
import nl.looptijd.vault.Customers;
import org.springframework.stereotype.Component;

/** Brings a contract's statements in line with its periods and with what is known of them. */
@Component
public class StatementRun {
  private static final int BATCH = 200;

  private final StatementChecks checks;
  private final Calculations calculations;
  private final ContractHistories histories;
  private final ContractCommands contracts;
  private final Accounts accounts;
  private final AccountCommands commands;
  private final Customers customers;
  private final Transactions transactions;
  private final BusinessClock clock;

  private record Outcome(List<InvoiceIssued> issued, List<Missing> missing) {}

  StatementRun(
      StatementChecks checks,
      Calculations calculations,
      ContractHistories histories,
      ContractCommands contracts,
      Accounts accounts,
      AccountCommands commands,
      Customers customers,
      Transactions transactions,
      BusinessClock clock) {
    this.checks = checks;
    this.calculations = calculations;
    this.histories = histories;
    this.contracts = contracts;
    this.accounts = accounts;
    this.commands = commands;
    this.customers = customers;
    this.transactions = transactions;
    this.clock = clock;
  }

  /** Does every check that is asked for, each in a transaction of its own. */
  public void run(IsolatedWork round) {
    transactions.run(
        () -> {
          transactions.lock(StatementChecks.RUN_LOCK);
          checks.askWhereInputsChanged();
        });
    List<ContractId> batch = checks.asked(BATCH, new ContractId(new UUID(0, 0)));
    while (!batch.isEmpty()) {
      batch.forEach(id -> round.attempt(() -> transactions.call(() -> checkIfAsked(id))));
      batch = checks.asked(BATCH, batch.get(batch.size() - 1));
    }
  }

  /** Issues the statements that wait for a reading, on an estimate (Energieregeling 2.7). */
  public List<InvoiceId> billOnEstimate(ContractId id, String actor) {
    return transactions.call(
        () -> {
          transactions.lock(StatementChecks.RUN_LOCK);
          Outcome outcome = settle(id, actor, true);
          if (outcome.issued().isEmpty()) {
            BillingRefusal.unless(
                outcome.missing().stream().flatMap(one -> one.violations().stream()).toList());
            throw new Refusal(
                BillingRefusal.NOTHING_TO_ESTIMATE.underRule(
                    "B8", "No statement of this contract waits for a reading."));
          }
          return outcome.issued().stream().map(InvoiceIssued::invoiceId).toList();
        });
  }

  private boolean checkIfAsked(ContractId id) {
    transactions.lock(StatementChecks.RUN_LOCK);
    return checks.claim(id) && !settle(id, RecordedEvent.SYSTEM, false).issued().isEmpty();
  }

  private Outcome settle(ContractId id, String actor, boolean estimate) {
    Contract contract = withDueWorkRecorded(id);
    List<CustomerId> holders = Tenure.customersOf(contract);
    commands.lock(holders);
    Set<CustomerId> notErased = customers.findAll(holders).keySet();
    Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>());
    for (Account account : accounts.all(holders.stream().filter(notErased::contains).toList())) {
      Pairing pairing = Pairing.of(contract, account, clock.today());
      List<AccountCommand> todo = new ArrayList<>();
      pairing.orphans().forEach(orphan -> todo.add(new AnnulStatement(orphan)));
      for (Pairing.Pair pair : pairing.pairs()) {
        try {
          SupplyCosts costs = calculations.of(contract, pair, estimate);
          todo.add(new IssueStatement(contract, pair.period(), costs, pair.statement()));
        } catch (Refusal missing) {
          outcome.missing().add(new Missing(id, pair.period(), missing.violations()));
        }
      }
      if (!todo.isEmpty()) {
        Booked booked = commands.sendAll(List.of(account.customerId()), actor, any -> todo).get(0);
        booked.events(InvoiceIssued.class).forEach(outcome.issued()::add);
      }
    }
    checks.waitFor(id, outcome.missing().stream().flatMap(Missing::workItems).toList());
    return outcome;
  }

  /** A statement pins the contract by the number of its events, so they all have to be stored. */
  private Contract withDueWorkRecorded(ContractId id) {
    ContractHistory recorded = histories.recorded(id);
    return histories.current(id).history().size() == recorded.size()
        ? recorded.contract()
        : contracts.send(id, RecordedEvent.SYSTEM, new DoDueWork()).contract();
  }
}
