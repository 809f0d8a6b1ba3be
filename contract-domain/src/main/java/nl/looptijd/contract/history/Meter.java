package nl.looptijd.contract.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nl.looptijd.contract.calendar.Days;
import nl.looptijd.contract.connection.Connection;
import nl.looptijd.contract.connection.ConsentPurpose;
import nl.looptijd.contract.event.RecordedEvent;
import org.jspecify.annotations.Nullable;

/** What has happened to one connection's meter. It carries over to a new holder. */
public record Meter(
    List<Interruption> outages,
    List<Interruption> withoutConsent,
    @Nullable LocalDate feedInSince) {

  /** Days without readings, and the event that told of them. */
  public record Interruption(int event, LocalDate reportedOn, Days days) {}

  static Meter of(Connection connection, RecordedEvent agreed) {
    boolean consent = connection.consent().contains(ConsentPurpose.SUPPLIER);
    return new Meter(
        List.of(),
        consent ? List.of() : begun(List.of(), agreed, LocalDate.EPOCH),
        connection.feedIn() ? agreed.businessDate() : null);
  }

  public Optional<Interruption> openOutage() {
    return open(outages);
  }

  public boolean consentWithheld() {
    return open(withoutConsent).isPresent();
  }

  public boolean hasConsentOn(LocalDate day) {
    return withoutConsent.stream().noneMatch(gap -> gap.days().contains(day));
  }

  Meter unreadable(RecordedEvent report, LocalDate since) {
    return new Meter(begun(outages, report, since), withoutConsent, feedInSince);
  }

  Meter readable(LocalDate since) {
    return new Meter(ended(outages, since), withoutConsent, feedInSince);
  }

  Meter consentWithdrawn(RecordedEvent report, LocalDate from) {
    return new Meter(outages, begun(withoutConsent, report, from), feedInSince);
  }

  Meter consentGiven(LocalDate from) {
    return new Meter(outages, ended(withoutConsent, from), feedInSince);
  }

  Meter feedingIn(LocalDate since) {
    return new Meter(outages, withoutConsent, since);
  }

  private static Optional<Interruption> open(List<Interruption> all) {
    return all.stream().filter(gap -> gap.days().until() == null).findFirst();
  }

  private static List<Interruption> begun(
      List<Interruption> earlier, RecordedEvent report, LocalDate from) {
    var next = new Interruption(report.sequence(), report.businessDate(), Days.startingOn(from));
    return Stream.concat(earlier.stream(), Stream.of(next)).toList();
  }

  private static List<Interruption> ended(List<Interruption> all, LocalDate until) {
    return all.stream()
        .map(gap -> new Interruption(gap.event(), gap.reportedOn(), gap.days().endingBy(until)))
        .toList();
  }
}
