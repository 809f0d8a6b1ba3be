package nl.looptijd.billing.desk;

import java.time.LocalDate;
import nl.looptijd.billing.event.InvoiceId;
import nl.looptijd.billing.event.Statement;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * A statement as it was issued. Its identifier is that of its invoice.
 *
 * @param totalInclVat the costs of the period, as the preview gives them
 * @param settledBefore the balance of the statement that this one corrects
 * @param balance the customer's to pay if positive; on a correction, the difference
 * @param replacedBy the later statement or credit note that takes its place
 * @param estimated a reading was missing, and an agent chose to bill without it
 */
public record StatementView(
    InvoiceId id,
    long number,
    Statement.Kind kind,
    CustomerId customerId,
    LocalDate from,
    LocalDate until,
    LocalDate issuedOn,
    LocalDate dueDate,
    Money totalInclVat,
    Money exitFeeInclVat,
    Money instalments,
    Money deposit,
    Money settledBefore,
    Money balance,
    @Nullable Money proposedInstalment,
    @Nullable InvoiceId replaces,
    @Nullable InvoiceId replacedBy,
    @Nullable String letterId,
    boolean estimated) {}
