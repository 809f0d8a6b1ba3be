package nl.looptijd.contract.fees;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What new contracts on a product pay from a date; with a term, only contracts of that length. */
public record RateCard(
    String product, LocalDate validFrom, @Nullable Integer termMonths, Fees fees) {}
