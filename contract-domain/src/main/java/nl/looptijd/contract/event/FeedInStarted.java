package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A connection feeds in, from this day. */
@StoredAs("FeedInStarted")
public record FeedInStarted(int supply, LocalDate since) implements ContractEvent {}
