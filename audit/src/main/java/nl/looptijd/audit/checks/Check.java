package nl.looptijd.audit.checks;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.audit.dossier.Dossier;
import nl.looptijd.audit.dossier.Fact;
import nl.looptijd.audit.findings.Objection;

/** One subject on which a contract's history is held against its terms. */
interface Check {
  /** Work that falls due today is not missed until today is over. */
  void examine(Dossier dossier, LocalDate today, Notes notes);

  /** Takes down what is found, with the sequence numbers of the events that show it. */
  interface Notes {
    void add(Objection objection, List<Integer> events);

    default void add(Objection objection, Fact<?> fact) {
      add(objection, List.of(fact.sequence()));
    }
  }
}
