package nl.looptijd.audit.findings;

import java.util.List;
import nl.looptijd.contract.refusal.Article;
import org.jspecify.annotations.Nullable;

/** A breach with its article and its particulars, before it is tied to a contract. */
public record Objection(Breach code, Article article, String detail) {
  public Finding about(@Nullable String contractId, List<Integer> events) {
    return new Finding(contractId, code, article, events, detail);
  }
}
