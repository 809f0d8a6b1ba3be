package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A meter may be read by the interval, from this day. */
@StoredAs("ConsentGiven")
public record ConsentGiven(int supply, LocalDate from) implements ContractEvent {}
