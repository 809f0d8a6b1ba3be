package nl.looptijd.contract.event;

import java.time.LocalDate;
import nl.looptijd.contract.identity.CustomerId;

/**
 * Another module owes the customer a letter, such as a statement.
 *
 * @param reference what the letter is about, in that module's terms
 */
@StoredAs("LetterRequested")
public record LetterRequested(
    LetterKind kind, String reference, CustomerId customerId, LocalDate deadline)
    implements ContractEvent {}
