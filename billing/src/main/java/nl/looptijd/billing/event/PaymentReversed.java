package nl.looptijd.billing.event;

import java.util.UUID;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.TextRef;
import org.jspecify.annotations.Nullable;

/** A payment was taken back, so it counts as never made (rule D6). */
@StoredAs("PaymentReversed")
public record PaymentReversed(UUID paymentId, @Nullable TextRef reason) implements AccountEvent {}
