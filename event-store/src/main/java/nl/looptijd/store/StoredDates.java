package nl.looptijd.store;

import java.time.LocalDate;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads a stored date by its digits. Events are full of them, and the general parser is slow. */
final class StoredDates extends ValueDeserializer<LocalDate> {
  private static final int LENGTH = "2026-01-05".length();

  @Override
  public LocalDate deserialize(JsonParser parser, DeserializationContext context) {
    String text = String.valueOf(parser.getString());
    if (text.length() != LENGTH || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return LocalDate.parse(text);
    }
    return LocalDate.of(
        Integer.parseInt(text, 0, 4, 10),
        Integer.parseInt(text, 5, 7, 10),
        Integer.parseInt(text, 8, 10, 10));
  }
}
