package nl.looptijd.contract.event;

import java.time.LocalDate;

/** The grid register reported another supplier or occupant on a connection. */
@StoredAs("SupplyTakenOver")
public record SupplyTakenOver(int supply, LocalDate endDate) implements ContractEvent {}
