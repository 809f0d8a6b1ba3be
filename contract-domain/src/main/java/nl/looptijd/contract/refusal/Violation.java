package nl.looptijd.contract.refusal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One broken rule, with the first date that would pass where a later date helps. */
public record Violation(
    String code, Article article, String detail, @Nullable LocalDate earliestDate) {

  public Violation withEarliestDate(@Nullable LocalDate date) {
    return new Violation(code, article, detail, date);
  }
}
