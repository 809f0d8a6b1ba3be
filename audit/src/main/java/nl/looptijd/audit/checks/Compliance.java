package nl.looptijd.audit.checks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nl.looptijd.audit.dossier.Dossier;
import nl.looptijd.audit.findings.Breach;
import nl.looptijd.audit.findings.Finding;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.terms.TermsCatalog;

/** Holds one contract's events against its terms, with none of the service's rule code. */
public final class Compliance {
  private final TermsCatalog terms;
  private final LocalDate today;
  private final List<Check> checks;

  /** The days on which customers were erased excuse the letters that could then no longer go. */
  public Compliance(TermsCatalog terms, LocalDate today, Map<CustomerId, LocalDate> erasedOn) {
    this.terms = terms;
    this.today = today;
    this.checks =
        List.of(
            new CoolingOffCheck(),
            new ChangeCheck(),
            new CancellationCheck(),
            new ExitFeeCheck(),
            new MeterLossCheck(),
            new TermEndCheck(),
            new LetterCheck(erasedOn),
            new CorrectionCheck());
  }

  /** Events that contradict each other or name unknown terms are a finding too, never a failure. */
  public List<Finding> of(String contractId, List<RecordedEvent> events) {
    List<Finding> findings = new ArrayList<>();
    Check.Notes notes = (objection, cited) -> findings.add(objection.about(contractId, cited));
    try {
      Dossier dossier = new Dossier(events, terms);
      checks.forEach(check -> check.examine(dossier, today, notes));
    } catch (RuntimeException senseless) {
      String detail =
          "The events do not add up to a contract that can be checked (" + senseless + ").";
      notes.add(Breach.EVENT_UNREADABLE.under(Article.ownRule("K1"), detail), List.of());
    }
    return findings;
  }
}
