package nl.looptijd.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.Map;
import java.util.stream.Stream;
import nl.looptijd.server.cli.StartupFailures;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.ServiceProcess;
import nl.looptijd.store.database.DatabaseAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupTest {
  private final RunningService running = RunningService.shared();

  private static void assertDoesNotStart(Map<String, String> settings, String message) {
    assertThatThrownBy(() -> RunningService.start(settings).close())
        .satisfies(
            failure ->
                assertThat(StartupFailures.explain(failure).orElseThrow()).contains(message));
  }

  private Map<String, String> secondNode(String name, String value) {
    DatabaseAccess database = running.bean(DatabaseAccess.class);
    return Map.of(
        "looptijd.database.url",
        database.url(),
        "looptijd.database.user",
        database.user(),
        "looptijd.database.password",
        database.password(),
        "looptijd.database.owner-user",
        database.ownerUser(),
        "looptijd.database.owner-password",
        database.ownerPassword(),
        name,
        value);
  }

  @Test
  void aBusyPortIsOneLineAndExitStatusOne(@TempDir Path folder) throws Exception {
    ServiceProcess.Outcome outcome =
        ServiceProcess.run(
            "serve",
            "--port",
            Integer.toString(running.admin().port()),
            "--data",
            folder.toString());
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.output().lines()).singleElement().asString().contains("give another --port");
  }

  @Test
  void aDataFolderInUseIsOneLine() throws Exception {
    ServiceProcess.Outcome outcome =
        ServiceProcess.run("serve", "--port", "0", "--data", running.dataFolder().toString());

    assertThat(outcome.output().lines())
        .singleElement()
        .asString()
        .contains("is in use by another Looptijd");
  }

  @Test
  void aSecondNodeWithoutTheVaultKeyDoesNotStart() {
    assertDoesNotStart(
        secondNode("looptijd.vault-key", "another made-up key, long enough to be taken"),
        "another vault key");
  }

  @Test
  void aNewerSchemaIsLeftAlone() {
    running
        .ownerSql()
        .sql(
            "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'postgres', now(), 1, true)")
        .update();
    try {
      assertDoesNotStart(secondNode("looptijd.jobs", "none"), "newer Looptijd");
    } finally {
      running.ownerSql().sql("delete from flyway_schema_history where version = '999'").update();
    }
  }

  @Test
  void theEmbeddedDatabaseIsDurableAndClosedToOthers() throws IOException {
    assertThat(
            Stream.of("fsync", "synchronous_commit")
                .map(name -> running.sql().sql("show " + name).query(String.class).single()))
        .containsOnly("on");
    assertThatThrownBy(
            () ->
                DriverManager.getConnection(
                    running.bean(DatabaseAccess.class).url(), "postgres", "guess"))
        .hasMessageContaining("password authentication failed");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(running.dataFolder())))
        .isEqualTo("rwx------");
  }
}
