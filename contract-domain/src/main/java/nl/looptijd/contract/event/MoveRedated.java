package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A move got other dates. */
@StoredAs("MoveRedated")
public record MoveRedated(int supply, LocalDate startDate, LocalDate oldEndDate)
    implements ContractEvent {}
