package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A meter may no longer be read by the interval, from this day. */
@StoredAs("ConsentWithdrawn")
public record ConsentWithdrawn(int supply, LocalDate from) implements ContractEvent {}
