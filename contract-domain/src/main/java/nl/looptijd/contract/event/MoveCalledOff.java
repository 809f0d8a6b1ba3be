package nl.looptijd.contract.event;

/** A move will not happen; the old address is supplied on. */
@StoredAs("MoveCalledOff")
public record MoveCalledOff(int supply) implements ContractEvent {}
