package nl.looptijd.contract.event;

import java.time.LocalDate;

/** A conversion, or the letter that announces one, waits for a rate card of this product. */
@StoredAs("ConversionPostponed")
public record ConversionPostponed(String product, LocalDate dueOn) implements ContractEvent {}
