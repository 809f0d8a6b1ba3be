package nl.looptijd.contract.event;

/** The correction with this sequence number will not be made. */
@StoredAs("CorrectionDeclined")
public record CorrectionDeclined(int correction) implements ContractEvent {}
