package nl.looptijd.vault.erasure;

import nl.looptijd.contract.identity.CustomerId;
import java.time.Instant;
import java.time.LocalDate;
/** Who erased a customer, and when. */
public record Erasure(CustomerId customerId, String erasedBy, LocalDate erasedOn, Instant erasedAt) {}
