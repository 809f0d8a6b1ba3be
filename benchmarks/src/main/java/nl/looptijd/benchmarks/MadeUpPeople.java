package nl.looptijd.benchmarks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nl.looptijd.contract.connection.Ean;
import nl.looptijd.vault.person.Address;
import nl.looptijd.vault.person.Language;
import nl.looptijd.vault.person.Person;
import nl.looptijd.vault.person.Site;

/** The customer and the site of the contract at each place in the made-up portfolio. */
public final class MadeUpPeople {
  private static final List<String> SYLLABLES =
      List.of(
          "ber", "dam", "hof", "kamp", "lin", "meer", "oost", "ring", "sma", "veld", "wijk",
          "zand");

  private MadeUpPeople() {}

  /** Some sixty share each surname. */
  public static Person person(int n) {
    String surname =
        Stream.of(n, n / 12, n / 144)
            .map(part -> SYLLABLES.get(part % 12))
            .collect(Collectors.joining());
    String name =
        (char) ('A' + n % 23)
            + ". "
            + Character.toUpperCase(surname.charAt(0))
            + surname.substring(1);
    return new Person(
        name, "klant" + n + "@example.org", true, Language.NL, null, null, null, null, null);
  }

  public static Site site(int n) {
    String postcode = (1000 + n / 40 % 9000) + "AB";
    return new Site(
        Ean.withCheckDigit("8799998%010d".formatted(n)),
        new Address("Meetlaan", Integer.toString(1 + n % 40), postcode, "Proefdorp"));
  }
}
