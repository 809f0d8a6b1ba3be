package nl.looptijd.billing.event;

import java.time.LocalDate;
import java.util.UUID;
import nl.looptijd.contract.event.StoredAs;
import nl.looptijd.contract.identity.TextRef;
import org.jspecify.annotations.Nullable;

/**
 * A complaint got its answer.
 *
 * @param committeeLastDay for a business, the last day to take it to the disputes committee
 */
@StoredAs("ComplaintAnswered")
public record ComplaintAnswered(
    UUID complaintId, TextRef answer, @Nullable LocalDate committeeLastDay)
    implements AccountEvent {}
