package nl.looptijd.letters.document;

import java.util.regex.Pattern;

/** Keeps what a person typed from rearranging the text around it. */
public final class Characters {
  private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final Pattern DIRECTION_CONTROLS =
      Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

  private Characters() {}

  /** For an address line or a mail header, where a line break would start another. */
  public static String oneLine(String text) {
    return BREAKS.matcher(DIRECTION_CONTROLS.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }
}
