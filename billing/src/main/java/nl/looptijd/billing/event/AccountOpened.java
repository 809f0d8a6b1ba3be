package nl.looptijd.billing.event;

import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.CustomerId;

/** The first event of every account, recorded with the first thing that happens on it. */
@StoredAs("AccountOpened")
public record AccountOpened(CustomerId customerId) implements AccountEvent {}
