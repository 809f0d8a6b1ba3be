package nl.looptijd.contract.event;

import java.time.LocalDate;

/**
 * A letter went out.
 *
 * @param letter the sequence number of the event that it tells of
 * @param digest of its content, keyed with the customer's secret
 */
@StoredAs("LetterSent")
public record LetterSent(
    int letter, LetterKind kind, Channel channel, LocalDate sentOn, String digest)
    implements ContractEvent {}
