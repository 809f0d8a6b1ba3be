package nl.looptijd.contract.event;

import nl.looptijd.contract.calendar.Days;
import org.jspecify.annotations.Nullable;

/**
 * The contract goes on after all.
 *
 * @param interruption the days on which a withdrawn replacement supplied the connection
 */
@StoredAs("CancellationRevoked")
public record CancellationRevoked(@Nullable Days interruption) implements ContractEvent {}
