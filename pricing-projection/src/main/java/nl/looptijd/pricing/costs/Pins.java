package nl.looptijd.pricing.costs;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.pricing.versions.Pin;

/**
 * The version of every input of one calculation. It holds no personal data, so an event can keep
 * it.
 *
 * @param contractEvents how many events the contract's history had
 * @param contractDigest of the supplies, products and fees in the period
 * @param estimateMissing whether use without a reading on one side was estimated
 */
public record Pins(
    LocalDate from,
    LocalDate until,
    int contractEvents,
    String contractDigest,
    boolean estimateMissing,
    List<Pin> data) {}
