package nl.looptijd.pricing.meter;

import java.util.function.IntFunction;

/**
 * What one file, or one agent, reports of one meter.
 *
 * @param place where the reading of a quarter-hour came from, for a message
 */
public record Delivery(MeterLog log, IntFunction<String> place) {}
