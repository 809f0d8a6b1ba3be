package nl.looptijd.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A column of one table.
 *
 * @param name as the header writes it
 * @param key the name's letters and digits in lower case, by which names are compared
 */
public record Column(int index, String name, String key) {
  private static final Pattern OTHER = Pattern.compile("[^a-z0-9]");

  public static String keyOf(String name) {
    String plain = Normalizer.normalize(name.replace("€", "eur"), Normalizer.Form.NFKD);
    return OTHER.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
