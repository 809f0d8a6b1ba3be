package nl.looptijd.billing.statement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.List;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.billing.account.Amounts;
import nl.looptijd.billing.account.Books;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.Statement;
import nl.looptijd.billing.event.SupplyCosts;
import nl.looptijd.billing.invoicing.Deposit;
import nl.looptijd.billing.invoicing.Draft;
import nl.looptijd.billing.invoicing.Instalments;
import nl.looptijd.billing.invoicing.StandingStatement;
import nl.looptijd.billing.invoicing.Tenure;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Ending;
import nl.looptijd.contract.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * Settles a period (rule B8). Where it has a statement already, a new one is issued only if
 * something differs, and is for the difference.
 */
record IssueStatement(
    Contract contract, BillingPeriod period, SupplyCosts costs, @Nullable StandingStatement earlier)
    implements AccountCommand {
  private static final BigDecimal DAYS_A_MONTH = new BigDecimal("30.4375");

  @Override
  public List<InvoiceIssued> decide(Account account, Books books) {
    Statement statement =
        new Statement(
            period.kind(),
            period.from(),
            period.until(),
            costs,
            exitFee(books),
            instalments(account),
            deposit(account),
            earlier == null ? null : earlier.invoice().invoiceId(),
            period.kind() == Statement.Kind.ANNUAL ? proposedInstalment() : null);
    Money amount = statement.balance();
    Money vat = statement.vatInBalance();
    if (earlier != null) {
      Statement old = earlier.statement();
      if (period.isThatOf(old) && costs.equals(old.costs()) && amount.equals(old.balance())) {
        return List.of();
      }
      amount = amount.minus(old.balance());
      vat = vat.minus(old.vatInBalance());
    }
    Draft draft =
        new Draft(InvoiceIssued.Kind.STATEMENT, contract.id(), period.consumer(), amount, vat);
    return List.of(draft.issue(Draft.Particulars.of(statement), account, books));
  }

  private Statement.@Nullable ExitFee exitFee(Books books) {
    Ending ending =
        contract.ending().filter(end -> end.endDate().equals(period.until())).orElse(null);
    ContractCancelled cancellation = ending == null ? null : ending.cancellation();
    ContractCancelled.ExitFee calculated = cancellation == null ? null : cancellation.exitFee();
    if (ending == null || calculated == null || calculated.amount().signum() == 0) {
      return null;
    }
    Money vat = books.vatOn(ending.exitFee(), period.until().minusDays(1));
    return new Statement.ExitFee(calculated, ending.exitFee(), vat);
  }

  private Statement.Instalments instalments(Account account) {
    List<InvoiceIssued> setOff =
        new Instalments(contract, account)
            .charged()
            .filter(invoice -> period.setsOff(requireNonNull(invoice.month()).atDay(1), contract))
            .toList();
    return new Statement.Instalments(
        setOff.stream().map(InvoiceIssued::invoiceId).toList(),
        Amounts.sum(setOff.stream().map(account::standingAmount)),
        Amounts.sum(setOff.stream().map(account::standingVat)));
  }

  private Money deposit(Account account) {
    boolean signerLeaves =
        period.days().holdsNoDay()
            || period.until().equals(Tenure.of(contract).get(0).days().until());
    return signerLeaves ? new Deposit(contract, account).notReleased() : Money.ZERO;
  }

  /** An average month of this period, in whole euros. */
  private Money proposedInstalment() {
    BigDecimal days = BigDecimal.valueOf(ChronoUnit.DAYS.between(period.from(), period.until()));
    BigDecimal month =
        costs.totalInclVat().euros().multiply(DAYS_A_MONTH).divide(days, 0, RoundingMode.HALF_UP);
    return new Money(month).max(Money.ZERO);
  }
}
