package nl.looptijd.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nl.looptijd.pricing.costs.LineCode;
import nl.looptijd.vault.person.Language;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void bothLanguagesHaveTheSameSentencesWithTheSameValues() {
    assertThat(placesIn(Language.EN)).isEqualTo(placesIn(Language.NL));
  }

  @Test
  void everyCostLineHasAName() {
    assertThat(LineCode.values())
        .allMatch(code -> placesIn(Language.NL).containsKey("line." + code));
  }

  private static Map<String, Set<String>> placesIn(Language language) {
    var sentences = ResourceBundle.getBundle("nl.looptijd.billing.wording", language.locale());
    Pattern place = Pattern.compile("\\{[0-9]}");
    return sentences.keySet().stream()
        .collect(
            Collectors.toMap(
                key -> key,
                key ->
                    place
                        .matcher(sentences.getString(key))
                        .results()
                        .map(found -> found.group())
                        .collect(Collectors.toSet())));
  }
}
