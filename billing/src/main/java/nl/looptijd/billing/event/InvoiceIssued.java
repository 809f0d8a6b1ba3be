package nl.looptijd.billing.event;

import java.time.LocalDate;
import java.time.YearMonth;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * An invoice got its number. It never changes; a later one can credit it.
 *
 * @param amountInclVat negative when it is the customer's to get back
 * @param vat the part of that amount which is VAT
 * @param consumer whether the customer held the contract as a consumer
 * @param month the month that an instalment is for
 * @param credits the invoice that this one takes back, in whole or in part
 */
@StoredAs("InvoiceIssued")
public record InvoiceIssued(
    InvoiceId invoiceId,
    long number,
    Kind kind,
    ContractId contractId,
    boolean consumer,
    LocalDate issuedOn,
    LocalDate dueDate,
    Money amountInclVat,
    Money vat,
    @Nullable YearMonth month,
    @Nullable TextRef description,
    @Nullable InvoiceId credits,
    @Nullable Statement statement)
    implements AccountEvent {

  /** What an invoice is for. */
  public enum Kind {
    INSTALMENT,
    STATEMENT,
    ONE_OFF,
    CREDIT_NOTE
  }
}
