package nl.looptijd.contract.event;

import nl.looptijd.contract.money.Money;

/** All or part of the deposit came in. */
@StoredAs("DepositPaid")
public record DepositPaid(Money amount) implements ContractEvent {}
