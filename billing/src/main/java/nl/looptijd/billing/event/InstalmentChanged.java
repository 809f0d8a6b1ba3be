package nl.looptijd.billing.event;

import java.time.YearMonth;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.money.Money;

/** The customer chose another monthly instalment for the months after today. Zero means none. */
@StoredAs("InstalmentChanged")
public record InstalmentChanged(ContractId contractId, YearMonth from, Money amountInclVat)
    implements AccountEvent {}
