package nl.looptijd.letters.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nl.looptijd.vault.person.Language;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static final String NAME = "nl.looptijd.letters.wording";

  @Test
  void bothLanguagesHaveTheSameSentencesWithTheSameValues() {
    assertThat(placesIn(Language.EN)).isEqualTo(placesIn(Language.NL));
  }

  @Test
  void aValueIsNeverReadAsAPlace() {
    assertThat(new Wording(NAME, Language.NL).say("salutation", "{1} $1 \\"))
        .isEqualTo("Geachte {1} $1 \\,");
  }

  private static Map<String, Set<String>> placesIn(Language language) {
    ResourceBundle sentences = ResourceBundle.getBundle(NAME, language.locale());
    Pattern place = Pattern.compile("\\{.}");
    return sentences.keySet().stream()
        .collect(
            Collectors.toMap(
                key -> key,
                key ->
                    place
                        .matcher(sentences.getString(key))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.toSet())));
  }
}
