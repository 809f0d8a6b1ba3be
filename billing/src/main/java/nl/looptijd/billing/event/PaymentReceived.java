package nl.looptijd.billing.event;

import java.time.LocalDate;
import java.util.UUID;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * Money came in.
 *
 * @param invoiceId the invoice that the payer named
 */
@StoredAs("PaymentReceived")
public record PaymentReceived(
    UUID paymentId, Money amount, LocalDate valueDate, @Nullable InvoiceId invoiceId)
    implements AccountEvent {}
