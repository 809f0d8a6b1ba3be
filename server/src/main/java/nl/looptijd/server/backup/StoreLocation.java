package nl.looptijd.server.backup;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import nl.looptijd.server.cli.Settings;
import nl.looptijd.store.database.DataFolder;
import nl.looptijd.store.database.DatabaseAccess;
import nl.looptijd.store.database.EmbeddedDatabase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the store is that a backup is made of or put into, found as the service would find it. */
final class StoreLocation {

  @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default ./data).")
  private @Nullable Path data;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting, such as looptijd.database.url.")
  private Map<String, String> given = new HashMap<>();

  Path folder() {
    return requireNonNullElse(data, Path.of(settings().store().data()))
        .toAbsolutePath()
        .normalize();
  }

  Settings settings() {
    return new Settings(given);
  }

  /** Uses the external database, the embedded one of a running service, or else starts that. */
  void withDatabase(DatabaseWork work) throws IOException, SQLException {
    Optional<DatabaseAccess> running =
        Optional.ofNullable(settings().store().database())
            .or(() -> EmbeddedDatabase.runningIn(folder()));
    if (running.isPresent()) {
      work.on(running.get());
      return;
    }
    try (DataFolder folder = DataFolder.open(folder());
        EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
      work.on(database.access());
    }
  }

  interface DatabaseWork {
    void on(DatabaseAccess access) throws IOException, SQLException;
  }
}
