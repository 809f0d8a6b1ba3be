package nl.looptijd.server.cli;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SettingNamesTest {
  @Test
  void aMisspeltSettingStopsTheServiceBeforeItStarts() {
    ServiceOptions options =
        CommandLine.populateCommand(
            new ServiceOptions(), "--port", "-1", "--set", "looptijd.database.uri=made-up");

    assertThatThrownBy(() -> options.start(Map.of()))
        .hasMessageContainingAll("There is no setting 'looptijd.database.uri'", " database.url,");
  }

  @Test
  void itStopsABackupTooWithoutShowingTheValue() {
    assertThatThrownBy(() -> new Settings(Map.of("looptijd.vault-kee", "made-up")))
        .hasMessageContainingAll("'looptijd.vault-kee'", " vault-key")
        .hasMessageNotContaining("made-up");
  }

  @Test
  void everyKindOfSettingIsKnownHoweverSpringLetsItBeSpelt() {
    List<String> names =
        List.of(
            "looptijd.vault-key",
            "looptijd.adminToken",
            "looptijd.session-timeout",
            "looptijd.letters-folder",
            "looptijd.smtp-user",
            "looptijd.checkpoint-key",
            "looptijd.database.owner_user",
            "looptijd.jobs[0]",
            "looptijd.oidc.roles-claim",
            "looptijd.entsoe.token",
            "looptijd.supplier.kvk-number",
            "looptijd.stroometiket.product.co2",
            "looptijd.stroometiket.product.shares.NATURAL_GAS",
            "logging.level.root");

    assertThatNoException().isThrownBy(() -> SettingNames.requireKnown(names));
  }
}
