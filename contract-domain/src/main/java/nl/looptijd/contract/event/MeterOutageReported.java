package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A meter cannot be read, from this day. */
@StoredAs("MeterOutageReported")
public record MeterOutageReported(int supply, LocalDate since) implements ContractEvent {}
