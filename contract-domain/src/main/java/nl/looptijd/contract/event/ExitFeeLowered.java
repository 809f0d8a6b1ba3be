package nl.looptijd.contract.event;

import nl.looptijd.contract.identity.TextRef;
import nl.looptijd.contract.money.Money;

/** The exit fee was lowered for hardship. */
@StoredAs("ExitFeeLowered")
public record ExitFeeLowered(Money amount, TextRef reason) implements ContractEvent {}
