package nl.looptijd.contract.identity;

import java.util.UUID;
import nl.looptijd.contract.refusal.NotFound;

/** Reads the identifiers that callers put in a path. */
public final class Identifiers {
  private Identifiers() {}

  public static UUID parse(String kind, String text) {
    try {
      return UUID.fromString(text.strip());
    } catch (IllegalArgumentException notAnIdentifier) {
      throw new NotFound(kind, text);
    }
  }
}
