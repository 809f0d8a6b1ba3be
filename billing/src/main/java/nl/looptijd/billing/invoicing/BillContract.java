package nl.looptijd.billing.invoicing;

import static nl.looptijd.billing.event.InvoiceIssued.Kind.INSTALMENT;
import static nl.looptijd.billing.event.InvoiceIssued.Kind.ONE_OFF;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.billing.account.Books;
import nl.looptijd.billing.event.AccountEvent;
import nl.looptijd.billing.event.DepositReleased;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.money.Money;

/** What the calendar makes due on a contract, statements aside. It is safe to repeat. */
public record BillContract(Contract contract) implements AccountCommand {

  @Override
  public List<AccountEvent> decide(Account account, Books books) {
    List<AccountEvent> events =
        new ArrayList<>(new Instalments(contract, account).chargeDue(books));
    if (isOverWithoutSupply(account, books.today())) {
      events.addAll(creditCharges(account, books));
    }
    Deposit deposit = new Deposit(contract, account);
    if (deposit.releasableFrom().filter(day -> !day.isAfter(books.today())).isPresent()) {
      events.add(new DepositReleased(contract.id(), deposit.held()));
    }
    return events;
  }

  /** The first day after today on which it may have something to do. */
  public Optional<LocalDate> nextDue(Account account, LocalDate today) {
    return Stream.of(
            new Instalments(contract, account).nextDue(today),
            new Deposit(contract, account).releasableFrom(),
            Tenure.neverStartsFrom(contract))
        .flatMap(Optional::stream)
        .filter(today::isBefore)
        .min(Comparator.naturalOrder());
  }

  /** A statement of supply has set the instalments off, so it has to be annulled first. */
  private boolean isOverWithoutSupply(Account account, LocalDate today) {
    boolean neverHeld =
        Tenure.of(contract).stream()
            .filter(tenure -> tenure.customerId().equals(account.customerId()))
            .allMatch(tenure -> tenure.days().holdsNoDay() && contract.endsBy(today));
    return (neverHeld || Tenure.neverStarts(contract, today))
        && StandingStatement.of(account, contract.id()).stream()
            .allMatch(standing -> standing.statement().days().holdsNoDay());
  }

  private List<InvoiceIssued> creditCharges(Account account, Books books) {
    Set<InvoiceIssued.Kind> kinds =
        contract.days().holdsNoDay() ? Set.of(INSTALMENT, ONE_OFF) : Set.of(INSTALMENT);
    List<InvoiceIssued> notes = new ArrayList<>();
    for (InvoiceIssued invoice : account.invoicesOf(contract.id()).toList()) {
      Money left = account.standingAmount(invoice);
      if (kinds.contains(invoice.kind()) && left.signum() > 0) {
        notes.add(
            Draft.creditOn(invoice, left, account.standingVat(invoice))
                .issue(Draft.Particulars.crediting(invoice.invoiceId(), null), account, books));
      }
    }
    return notes;
  }
}
