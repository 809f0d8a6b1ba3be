package nl.looptijd.billing.event;

import java.util.UUID;
import nl.looptijd.contract.event.StoredAs;

/** The bank has paid a refund out. */
@StoredAs("RefundPaid")
public record RefundPaid(UUID refundId) implements AccountEvent {}
