package nl.looptijd.billing.bank;

import java.time.LocalDate;
import java.util.UUID;
import nl.looptijd.contract.money.Money;
import nl.looptijd.vault.person.Iban;
import org.jspecify.annotations.Nullable;

/**
 * A bank entry that waits for an agent.
 *
 * @param amount below zero for money that left the account
 */
public record UnmatchedEntry(
    UUID id,
    LocalDate valueDate,
    Money amount,
    boolean returned,
    String problem,
    @Nullable String name,
    @Nullable Iban iban,
    String remittance) {}
