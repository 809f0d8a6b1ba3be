package nl.looptijd.contract.event;

/** The supplier took a change back before it took effect. */
@StoredAs("ChangeWithdrawn")
public record ChangeWithdrawn(int changeId, boolean customerWasTold) implements ContractEvent {}
