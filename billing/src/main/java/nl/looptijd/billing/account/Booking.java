package nl.looptijd.billing.account;

import java.time.LocalDate;
import nl.looptijd.billing.event.AccountEvent;

/** An event with the business date on which it was recorded, and by whom. */
public record Booking<E extends AccountEvent>(int sequence, LocalDate on, String actor, E event) {}
