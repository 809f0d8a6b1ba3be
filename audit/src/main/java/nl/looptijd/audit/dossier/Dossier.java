package nl.looptijd.audit.dossier;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nl.looptijd.contract.event.CancellationRevoked;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.ContractRejected;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.event.ContractWithdrawn;
import nl.looptijd.contract.event.CorrectionApproved;
import nl.looptijd.contract.event.CorrectionProposed;
import nl.looptijd.contract.event.HolderChanged;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.terms.Terms;
import nl.looptijd.contract.terms.TermsCatalog;
import org.jspecify.annotations.Nullable;

/**
 * The audit's own reading of one contract's events. It shares nothing with the way the service
 * reads them, so that a mistake there is not repeated here.
 */
public final class Dossier {
  private final List<RecordedEvent> recorded;
  private final TermsCatalog catalog;
  private final List<Mend> mends = new ArrayList<>();
  private final List<RecordedEvent> standing;
  private final List<Announcement> announcements;
  private @Nullable Mailbook mail;

  /** From events numbered from 0 without a gap, the first of which is the sign-up. */
  public Dossier(List<RecordedEvent> recorded, TermsCatalog catalog) {
    this.recorded = recorded;
    this.catalog = catalog;
    for (Fact<CorrectionApproved> approval : facts(recorded, CorrectionApproved.class)) {
      mends.add(new Mend(fact(approval.event().correction(), CorrectionProposed.class), approval));
    }
    this.standing =
        mends.isEmpty()
            ? recorded
            : recorded.stream()
                .filter(e -> mends.stream().noneMatch(m -> m.strikesOut(e)))
                .toList();
    this.announcements = Announcement.in(standing);
  }

  /** What was known when that event was decided on. */
  public Dossier before(Fact<?> fact) {
    return new Dossier(recorded.subList(0, fact.sequence()), catalog);
  }

  /** Every event, struck out or not. */
  public List<RecordedEvent> recorded() {
    return recorded;
  }

  /** The events that no correction struck out. */
  public List<RecordedEvent> standing() {
    return standing;
  }

  public <E extends ContractEvent> List<Fact<E>> all(Class<E> type) {
    return facts(standing, type);
  }

  public <E extends ContractEvent> Fact<E> fact(int sequence, Class<E> type) {
    RecordedEvent one = recorded.get(sequence);
    return new Fact<>(sequence, one.businessDate(), one.actor(), type.cast(one.event()));
  }

  public List<Mend> mends() {
    return Collections.unmodifiableList(mends);
  }

  public List<Announcement> announcements() {
    return announcements;
  }

  public Mailbook mail() {
    if (mail == null) {
      mail = new Mailbook(recorded);
    }
    return mail;
  }

  /** The sign-up as corrected. */
  public ContractSigned signed() {
    ContractSigned signed = (ContractSigned) recorded.get(0).event();
    for (Mend mend : mends) {
      if (mend.target() == 0) {
        signed = signed.mendedBy(mend.proposal().event());
      }
    }
    return signed;
  }

  /** The first day without supply; the end of time while the contract has no end. */
  public LocalDate end() {
    LocalDate end = LocalDate.MAX;
    LocalDate endBefore = end;
    for (RecordedEvent one : standing) {
      if (one.event() instanceof ContractCancelled cancelled) {
        endBefore = end;
        end = cancelled.endDate();
      } else if (one.event() instanceof ContractWithdrawn withdrawn) {
        end = withdrawn.endDate();
      } else if (one.event() instanceof ContractRejected rejected) {
        end = rejected.endDate();
      } else if (one.event() instanceof CancellationRevoked revoked) {
        end = revoked.replacement() == null ? LocalDate.MAX : endBefore;
      }
    }
    return end;
  }

  public boolean livesToSee(LocalDate day) {
    return day.isBefore(end());
  }

  public Optional<LocalDate> termEnd() {
    ContractSigned signed = signed();
    return Optional.ofNullable(signed.termMonths()).map(signed.startDate()::plusMonths);
  }

  public boolean heldByConsumerOn(LocalDate day) {
    return all(HolderChanged.class).stream()
        .map(Fact::event)
        .filter(transfer -> !transfer.from().isAfter(day))
        .map(HolderChanged::consumer)
        .reduce(signed().consumer(), (earlier, later) -> later);
  }

  public Regime regimeOn(LocalDate day) {
    return Regime.on(day, this);
  }

  public Terms termsOn(LocalDate day) {
    Regime regime = regimeOn(day);
    return terms(regime.product(), regime.rulesVersion());
  }

  public Terms terms(String product, String version) {
    return catalog.get(product, version);
  }

  private static <E extends ContractEvent> List<Fact<E>> facts(
      List<RecordedEvent> events, Class<E> type) {
    List<Fact<E>> facts = new ArrayList<>();
    for (RecordedEvent one : events) {
      if (type.isInstance(one.event())) {
        facts.add(
            new Fact<>(one.sequence(), one.businessDate(), one.actor(), type.cast(one.event())));
      }
    }
    return facts;
  }
}
