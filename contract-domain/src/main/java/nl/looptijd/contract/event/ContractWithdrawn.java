package nl.looptijd.contract.event;

import java.time.LocalDate;

/** The customer withdrew within the bedenktijd. */
@StoredAs("ContractWithdrawn")
public record ContractWithdrawn(LocalDate sentOn, LocalDate endDate) implements ContractEvent {}
