package nl.looptijd.letters.delivery;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Letters that are printed and posted together.
 *
 * @param letters how many were put in it
 * @param deadline the earliest of those that are still owed
 */
public record PrintBatch(
    String id,
    Status status,
    LocalDate printedOn,
    int letters,
    @Nullable LocalDate deadline,
    @Nullable LocalDate postedOn,
    @Nullable String postedBy) {

  /** An open batch still takes letters. Downloading it closes it. */
  public enum Status {
    OPEN,
    DOWNLOADED,
    POSTED
  }
}
