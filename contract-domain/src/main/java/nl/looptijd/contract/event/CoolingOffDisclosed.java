package nl.looptijd.contract.event;

import java.time.LocalDate;

/** The customer was told, late, of the right to withdraw. */
@StoredAs("CoolingOffDisclosed")
public record CoolingOffDisclosed(LocalDate disclosedOn, LocalDate coolingOffLastDay)
    implements ContractEvent {}
