package nl.looptijd.audit.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import nl.looptijd.audit.findings.Finding;
import nl.looptijd.audit.seals.SealedRow;

/** What the threads of one replay have found and counted, in bounded memory. */
final class Tally {
  private static final int EVENTS_PER_UPDATE = 10_000;

  private final long lastPosition;
  private final Consumer<Progress> progress;
  private final TreeSet<Finding> kept = new TreeSet<>(Finding.ORDER);
  private long findings;
  private long events;
  private long sealed;
  private long contracts;

  Tally(long lastPosition, Consumer<Progress> progress) {
    this.lastPosition = lastPosition;
    this.progress = progress;
  }

  synchronized void add(Finding finding) {
    findings++;
    kept.add(finding);
    if (kept.size() > Report.MAX_ITEMS) {
      kept.pollLast();
    }
  }

  synchronized void count(SealedRow row) {
    if (row.position() >= 1 && row.position() <= lastPosition) {
      sealed++;
    }
    if (row.event().sequence() == 0 && row.contractId() != null) {
      contracts++;
    }
    if (++events % EVENTS_PER_UPDATE == 0) {
      progress.accept(new Progress(events, lastPosition));
    }
  }

  synchronized boolean metEveryPosition() {
    return sealed == lastPosition;
  }

  synchronized Report report(LocalDate asOf) {
    progress.accept(new Progress(events, events));
    return new Report(asOf, events, contracts, findings, List.copyOf(kept));
  }
}
