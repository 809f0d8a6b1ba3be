package nl.looptijd.billing.event;

import java.time.LocalDate;
import java.util.UUID;
import nl.looptijd.contract.event.Channel;
import nl.looptijd.contract.event.StoredAs;

/** A reminder's letter went out, which sets the last day to pay without costs. */
@StoredAs("ReminderSent")
public record ReminderSent(UUID reminderId, Channel channel, LocalDate sentOn, LocalDate lastDay)
    implements AccountEvent {}
