package nl.looptijd.audit.dossier;

import java.time.LocalDate;
import nl.looptijd.contract.event.ContractEvent;

/** An event of a known type, with its sequence number, its business day and who recorded it. */
public record Fact<E extends ContractEvent>(int sequence, LocalDate day, String actor, E event) {}
