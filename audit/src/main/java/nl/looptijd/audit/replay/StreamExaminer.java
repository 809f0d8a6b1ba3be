package nl.looptijd.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nl.looptijd.audit.checks.Compliance;
import nl.looptijd.audit.findings.Breach;
import nl.looptijd.audit.findings.Finding;
import nl.looptijd.audit.seals.SealedRow;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.store.events.EventSerializer;
import nl.looptijd.store.events.StoredEvent;
import org.jspecify.annotations.Nullable;

/** Takes rows in the order of their streams, and checks each contract once it is complete. */
final class StreamExaminer implements Consumer<SealedRow> {

  private final EventSerializer serializer;
  private final Compliance compliance;
  private final Tally tally;
  private final List<RecordedEvent> contract = new ArrayList<>();
  private @Nullable String stream;
  private int expected;
  private boolean complete;

  StreamExaminer(EventSerializer serializer, Compliance compliance, Tally tally) {
    this.serializer = serializer;
    this.compliance = compliance;
    this.tally = tally;
  }

  @Override
  public void accept(SealedRow row) {
    StoredEvent event = row.event();
    if (!event.aggregateId().equals(stream)) {
      finishStream();
      stream = event.aggregateId();
    }
    tally.count(row);
    row.tampering().ifPresent(tally::add);
    if (event.sequence() != expected) {
      spoil(row.finding(Breach.EVENT_REMOVED, "stands where event " + expected + " should"));
    }
    expected = event.sequence() + 1;
    read(row);
  }

  /** Judging a contract with an event missing would only give findings that mislead. */
  void finishStream() {
    if (stream != null && complete && !contract.isEmpty()) {
      compliance.of(stream, contract).forEach(tally::add);
    }
    contract.clear();
    expected = 0;
    complete = true;
  }

  private void read(SealedRow row) {
    StoredEvent event = row.event();
    try {
      if (row.contractId() == null) {
        requireNonNull(serializer.read(event, Object.class));
      } else {
        StoredEvent.Stamp stamp = event.stamp();
        contract.add(
            new RecordedEvent(
                event.sequence(),
                requireNonNull(stamp.businessDate()),
                requireNonNull(stamp.actor()),
                requireNonNull(serializer.read(event, ContractEvent.class))));
      }
    } catch (RuntimeException unreadable) {
      spoil(row.finding(Breach.EVENT_UNREADABLE, "cannot be read"));
    }
  }

  private void spoil(Finding why) {
    tally.add(why);
    complete = false;
  }
}
