package nl.looptijd.store.events;

/**
 * An event with its place among all events.
 *
 * @param position from 1, without gaps, in the order in which events were found committed
 * @param chain the {@link HashChain} link at this position, in hex
 */
public record SealedEvent(long position, String chain, StoredEvent event) {}
