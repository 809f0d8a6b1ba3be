package nl.looptijd.billing.event;

import java.time.LocalDate;
import java.util.UUID;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.TextRef;
import org.jspecify.annotations.Nullable;

/**
 * The customer complained (rule D5).
 *
 * @param invoiceId the invoice that the complaint disputes until it is answered
 */
@StoredAs("ComplaintFiled")
public record ComplaintFiled(
    UUID complaintId,
    ContractId contractId,
    boolean consumer,
    LocalDate filedOn,
    LocalDate answerBy,
    TextRef text,
    @Nullable InvoiceId invoiceId)
    implements AccountEvent {}
