package nl.looptijd.billing.event;

import nl.looptijd.contract.event.StoredAs;

/** The dispute about an invoice is over. */
@StoredAs("HoldReleased")
public record HoldReleased(InvoiceId invoiceId) implements AccountEvent {}
