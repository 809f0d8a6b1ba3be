package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A meter can be read again, from this day. */
@StoredAs("MeterRestored")
public record MeterRestored(int supply, LocalDate since) implements ContractEvent {}
