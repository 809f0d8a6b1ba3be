package nl.looptijd.contract.event;

/** A second user approved the correction with this sequence number. */
@StoredAs("CorrectionApproved")
public record CorrectionApproved(int correction) implements ContractEvent {}
