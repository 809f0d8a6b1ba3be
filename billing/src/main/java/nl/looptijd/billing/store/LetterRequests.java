package nl.looptijd.billing.store;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.Booking;
import nl.looptijd.billing.aggregate.Booked;
import nl.looptijd.billing.complaint.AnswerComplaint;
import nl.looptijd.billing.event.AccountEvent;
import nl.looptijd.billing.event.ComplaintAnswered;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.ReminderIssued;
import nl.looptijd.contract.event.LetterKind;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.letters.RequestLetter;
import nl.looptijd.store.contracts.ContractCommands;
import nl.looptijd.store.database.Transactions;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Asks the contracts for the letters that new bookings owe, under their subject's identifier. */
@Component
class LetterRequests {
  private static final int DAYS_TO_SEND = 7;

  private final ContractCommands contracts;
  private final Transactions transactions;

  private record Owed(ContractId contractId, LetterKind kind, UUID subject) {}

  private record Request(ContractId contractId, String actor, RequestLetter letter) {}

  LetterRequests(ContractCommands contracts, Transactions transactions) {
    this.contracts = contracts;
    this.transactions = transactions;
  }

  void requestFor(List<Booked> changes) {
    List<Request> requests =
        changes.stream()
            .flatMap(booked -> booked.added().stream().flatMap(one -> request(one, booked.after())))
            .toList();
    if (requests.size() > 1) {
      transactions.lock(
          requests.stream().map(one -> ContractCommands.lockOf(one.contractId())).toList());
    }
    requests.forEach(one -> contracts.send(one.contractId(), one.actor(), one.letter()));
  }

  private static Stream<Request> request(Booking<AccountEvent> booking, Account account) {
    LocalDate deadline = booking.on().plusDays(DAYS_TO_SEND);
    return Stream.ofNullable(owedBy(booking.event(), account))
        .map(
            owed ->
                new Request(
                    owed.contractId(),
                    booking.actor(),
                    new RequestLetter(
                        owed.kind(), owed.subject().toString(), account.customerId(), deadline)));
  }

  private static @Nullable Owed owedBy(AccountEvent event, Account account) {
    if (event instanceof InvoiceIssued invoice && !repeatsInstalment(invoice, account)) {
      LetterKind kind = invoice.statement() == null ? LetterKind.INVOICE : LetterKind.STATEMENT;
      return new Owed(invoice.contractId(), kind, invoice.invoiceId().value());
    } else if (event instanceof ReminderIssued reminder) {
      return new Owed(reminder.contractId(), LetterKind.REMINDER, reminder.reminderId());
    } else if (event instanceof ComplaintAnswered answered) {
      UUID id = answered.complaintId();
      ContractId contract = AnswerComplaint.complaint(id, account).contractId();
      return new Owed(contract, LetterKind.COMPLAINT_ANSWER, id);
    }
    return null;
  }

  /** An instalment's letter also stands for the following months, until the amount changes. */
  private static boolean repeatsInstalment(InvoiceIssued invoice, Account account) {
    YearMonth month = invoice.month();
    return month != null
        && account
            .invoicesOf(invoice.contractId())
            .anyMatch(
                other ->
                    month.minusMonths(1).equals(other.month())
                        && other.amountInclVat().equals(invoice.amountInclVat()));
  }
}
