package nl.looptijd.billing.event;

import java.util.UUID;
import nl.looptijd.contract.event.StoredAs;

/** A reminder that had counted as sent did not arrive, so its term never ran. */
@StoredAs("ReminderBounced")
public record ReminderBounced(UUID reminderId) implements AccountEvent {}
