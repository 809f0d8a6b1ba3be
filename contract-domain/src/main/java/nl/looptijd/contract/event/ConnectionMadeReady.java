package nl.looptijd.contract.event;

import java.time.LocalDate;

/** The connection at a new address exists from this day. */
@StoredAs("ConnectionMadeReady")
public record ConnectionMadeReady(int supply, LocalDate readyOn) implements ContractEvent {}
