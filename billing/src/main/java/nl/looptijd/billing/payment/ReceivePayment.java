package nl.looptijd.billing.payment;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.billing.account.Amounts;
import nl.looptijd.billing.account.BillingRefusal;
import nl.looptijd.billing.account.Books;
import nl.looptijd.billing.event.InvoiceId;
import nl.looptijd.billing.event.PaymentReceived;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.rules.DateRules;
import org.jspecify.annotations.Nullable;

/** Books money that came in. It counts from its value date, by default today (rule D4). */
public record ReceivePayment(
    UUID paymentId, Money amount, @Nullable LocalDate valueDate, @Nullable InvoiceId invoiceId)
    implements AccountCommand {
  public ReceivePayment {
    Amounts.requirePositive("amount", amount);
  }

  @Override
  public List<PaymentReceived> decide(Account account, Books books) {
    InvoiceId named = invoiceId == null ? null : account.invoice(invoiceId).invoiceId();
    LocalDate day = requireNonNullElse(valueDate, books.today());
    BillingRefusal.unless(DateRules.notInFuture("valueDate", day, books.today()).stream().toList());
    return List.of(new PaymentReceived(paymentId, amount, day, named));
  }
}
