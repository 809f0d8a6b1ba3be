package nl.looptijd.vault.erasure;

import java.time.Instant;
import java.time.LocalDate;
import nl.looptijd.contract.identity.CustomerId;

/** Who erased a customer, and when. */
public record Erasure(
    CustomerId customerId, String erasedBy, LocalDate erasedOn, Instant erasedAt) {}
