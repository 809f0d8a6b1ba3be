package nl.looptijd.server.letters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import nl.looptijd.store.clock.Job;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;

/** Looks at the letters of a test's contracts. */
final class Letters {
  private Letters() {}

  static JsonNode only(Signed contract, String kind) {
    List<JsonNode> letters = contract.letters(kind);
    assertThat(letters).hasSize(1);
    return letters.get(0);
  }

  static String id(Signed contract, String kind) {
    return only(contract, kind).get("id").asString();
  }

  static String status(Signed contract, String kind) {
    return only(contract, kind).get("status").asString();
  }

  /** Each as its channel and outcome, such as {@code EMAIL DEFERRED}. */
  static List<String> attempts(Signed contract, String kind) {
    return only(contract, kind)
        .get("attempts")
        .valueStream()
        .map(attempt -> attempt.get("channel").asString() + " " + attempt.get("outcome").asString())
        .toList();
  }

  static List<Path> filesOf(RunningService service, Signed contract) throws IOException {
    try (Stream<Path> files = Files.walk(service.dataFolder().resolve("letters"))) {
      return files.filter(file -> file.getFileName().toString().startsWith(contract.id())).toList();
    }
  }

  static Job job(RunningService service) {
    return (Job)
        service.bean(
            ClassUtils.resolveClassName("nl.looptijd.letters.delivery.LetterDelivery", null));
  }

  static String metrics(RunningService service) {
    return service.admin().call("GET", "/actuator/prometheus", new byte[0]).text();
  }
}
