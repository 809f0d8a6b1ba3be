package nl.looptijd.contract.event;

import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.identity.ContractId;
import org.jspecify.annotations.Nullable;

/**
 * The contract goes on after all.
 *
 * @param replacement the contract that fell through; only the cancellation for it is undone
 * @param interruption the days on which a withdrawn replacement supplied the connection
 */
@StoredAs("CancellationRevoked")
public record CancellationRevoked(@Nullable ContractId replacement, @Nullable Days interruption)
    implements ContractEvent {}
