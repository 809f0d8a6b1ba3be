package nl.looptijd.billing.event;

import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.TextRef;

/** An invoice is disputed, so its collection stops (rule D6). */
@StoredAs("HoldPlaced")
public record HoldPlaced(InvoiceId invoiceId, TextRef reason) implements AccountEvent {}
