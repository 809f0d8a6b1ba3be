package nl.looptijd.audit.replay;

import jakarta.annotation.PreDestroy;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nl.looptijd.audit.checks.Compliance;
import nl.looptijd.audit.seals.Checkpoints;
import nl.looptijd.audit.seals.Seals;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.terms.TermsCatalog;
import nl.looptijd.store.clock.BusinessClock;
import nl.looptijd.store.events.EventSealer;
import nl.looptijd.store.events.EventSerializer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Reads the whole store once: every row against its seal, every contract against its terms. Only a
 * page of rows and one contract per thread are in memory.
 */
@Component
public class ComplianceReplay {
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors() + 1);

  /** Stream ids are mostly random hex, so these cut the store into parts of about one size. */
  private static final List<String> FIRST_STREAMS =
      List.of("", "1", "2", "3", "4", "5", "6", "7", "8", "9", "a", "b", "c", "d", "e", "f");

  private final Seals seals;
  private final Checkpoints checkpoints;
  private final EventSealer sealer;
  private final EventSerializer serializer;
  private final TermsCatalog terms;
  private final ErasedCustomers erased;
  private final BusinessClock clock;

  /** Shared, so that replays asked for together take turns instead of all database connections. */
  private final ExecutorService threads;

  ComplianceReplay(
      Seals seals,
      Checkpoints checkpoints,
      EventSealer sealer,
      EventSerializer serializer,
      TermsCatalog terms,
      ErasedCustomers erased,
      BusinessClock clock) {
    this.seals = seals;
    this.checkpoints = checkpoints;
    this.sealer = sealer;
    this.serializer = serializer;
    this.terms = terms;
    this.erased = erased;
    this.clock = clock;
    this.threads = Executors.newFixedThreadPool(THREADS, new CustomizableThreadFactory("audit-"));
  }

  /**
   * Call it outside a transaction. Progress is told from the replay's own threads, one at a time.
   */
  public Report ofStore(Consumer<Progress> progress) {
    LocalDate today = clock.today();
    Compliance compliance = new Compliance(terms, today, erased.days());
    long lastPosition = sealer.sealAll();
    Tally tally = new Tally(lastPosition, progress);
    IntStream.range(0, FIRST_STREAMS.size())
        .mapToObj(
            part -> CompletableFuture.runAsync(() -> examinePart(part, compliance, tally), threads))
        .toList()
        .forEach(ComplianceReplay::join);
    if (!tally.metEveryPosition()) {
      seals.removals(lastPosition, Report.MAX_ITEMS).forEach(tally::add);
    }
    checkpoints.fault().ifPresent(tally::add);
    return tally.report(today);
  }

  /** The same checks on one contract. What became of rows that are not its own, it cannot see. */
  public Report ofContract(ContractId id) {
    LocalDate today = clock.today();
    Compliance compliance = new Compliance(terms, today, erased.days());
    Tally tally = new Tally(0, progress -> {});
    StreamExaminer examiner = new StreamExaminer(serializer, compliance, tally);
    seals.contract(id).forEach(examiner);
    examiner.finishStream();
    return tally.report(today);
  }

  @PreDestroy
  void stop() {
    threads.shutdown();
  }

  private void examinePart(int part, Compliance compliance, Tally tally) {
    StreamExaminer examiner = new StreamExaminer(serializer, compliance, tally);
    seals.scan(
        FIRST_STREAMS.get(part),
        part + 1 < FIRST_STREAMS.size() ? FIRST_STREAMS.get(part + 1) : null,
        examiner);
    examiner.finishStream();
  }

  /** Throws the part's own failure, so that a lost database is answered as such. */
  private static void join(CompletableFuture<Void> part) {
    try {
      part.join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }
}
