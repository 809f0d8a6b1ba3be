package nl.looptijd.audit.seals;

import nl.looptijd.audit.findings.Finding;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.contract.refusal.RefusalCode;

/** Why the service will not sign. */
public enum SealRefusal implements RefusalCode {
  HISTORY_TAMPERED;

  public static Refusal because(Finding finding) {
    return new Refusal(
        HISTORY_TAMPERED.under(
            finding.article(), finding.detail() + " Nothing is signed; the findings say more."));
  }
}
