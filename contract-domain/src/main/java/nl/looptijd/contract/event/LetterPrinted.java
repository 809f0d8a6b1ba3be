package nl.looptijd.contract.event;

/** A letter was written to a print batch. It is not sent until the batch is posted. */
@StoredAs("LetterPrinted")
public record LetterPrinted(int letter, String batch) implements ContractEvent {}
