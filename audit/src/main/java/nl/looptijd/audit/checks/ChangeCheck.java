package nl.looptijd.audit.checks;

import java.time.LocalDate;
import nl.looptijd.audit.dossier.Announcement;
import nl.looptijd.audit.dossier.Dossier;
import nl.looptijd.contract.terms.ChangeTerms;
import org.jspecify.annotations.Nullable;

/**
 * A check of each change that stands, by the terms of the day it was decided on. One that was
 * dropped cost the customer nothing.
 */
abstract class ChangeCheck implements Check {

  /**
   * @param then what was known when the change was decided on
   * @param limits null where the terms know no change of its kind
   */
  record Case(Announcement announced, Dossier then, Dossier now, @Nullable ChangeTerms limits) {}

  @Override
  public void examine(Dossier dossier, LocalDate today, Notes notes) {
    for (Announcement announced : dossier.announcements()) {
      if (announced.stands()) {
        Dossier then = dossier.before(announced.fact());
        ChangeTerms limits =
            then.termsOn(announced.decidedOn()).changes().get(announced.change().kind());
        examine(new Case(announced, then, dossier, limits), today, notes);
      }
    }
  }

  abstract void examine(Case change, LocalDate today, Notes notes);
}
