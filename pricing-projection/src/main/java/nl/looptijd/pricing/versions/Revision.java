package nl.looptijd.pricing.versions;

import java.time.LocalDate;
import nl.looptijd.pricing.time.TimeSpan;

/** Who added a version and when, and the time that it changed. */
public record Revision(
    Series.Kind kind,
    String name,
    long version,
    TimeSpan changed,
    boolean correction,
    String addedBy,
    LocalDate addedOn) {}
