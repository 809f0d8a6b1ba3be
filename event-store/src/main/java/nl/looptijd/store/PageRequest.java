package nl.looptijd.store;

import java.time.DateTimeException;
import java.util.UUID;
import java.util.function.Function;
import nl.looptijd.contract.refusal.BadInput;
import org.jspecify.annotations.Nullable;

/** Which part of a list is asked for: what follows the cursor, up to the limit. */
public record PageRequest(@Nullable String cursor, int limit) {
  public static final int DEFAULT_LIMIT = 100;
  public static final int MAX_LIMIT = 1000;

  public PageRequest {
    if (limit < 1 || limit > MAX_LIMIT) {
      throw new BadInput("limit", "lies between 1 and " + MAX_LIMIT);
    }
  }

  /** Reads the cursor, or gives the position before the first item. */
  public <T> T after(Function<String, T> parse, T start) {
    try {
      return cursor == null || cursor.isEmpty() ? start : parse.apply(cursor);
    } catch (IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
      throw new BadInput("cursor", "is not one that this list gave");
    }
  }

  public UUID afterId() {
    return after(UUID::fromString, new UUID(0, 0));
  }
}
