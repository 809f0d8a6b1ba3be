package nl.looptijd.billing.event;

import java.util.UUID;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.Money;

/** Credit is to be paid out, to the bank account that the text holds. */
@StoredAs("RefundOrdered")
public record RefundOrdered(UUID refundId, Money amount, TextRef bankAccount)
    implements AccountEvent {}
