package nl.looptijd.store.database;

import static java.util.Objects.requireNonNullElse;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import javax.sql.DataSource;
import nl.looptijd.store.StartupProblem;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A PostgreSQL in the data folder: durable, on loopback only, and behind passwords. */
public final class EmbeddedDatabase implements AutoCloseable {
  private static final String CLUSTER = "postgres";
  private static final String OWNER = "postgres";
  private static final String SERVICE = "looptijd";
  private static final String OWNER_KEY = "database-owner";
  private static final String SERVICE_KEY = "database-service";
  private static final Duration RECOVERY_TIME = Duration.ofMinutes(5);

  private final EmbeddedPostgres postgres;
  private final DatabaseAccess access;

  private EmbeddedDatabase(EmbeddedPostgres postgres, DatabaseAccess access) {
    this.postgres = postgres;
    this.access = access;
  }

  public static EmbeddedDatabase start(DataFolder data) {
    return start(data, 0);
  }

  /** On a given port, or on any free one for 0. */
  public static EmbeddedDatabase start(DataFolder data, int port) {
    String ownerPassword = data.key(OWNER_KEY, DataFolder::randomSecret);
    String password = data.key(SERVICE_KEY, DataFolder::randomSecret);
    Path cluster = data.folder(CLUSTER);
    Path log = data.root().resolve("postgres.log");
    try {
      stopLeftover(data);
      EmbeddedPostgres postgres =
          EmbeddedPostgres.builder()
              .setDataDirectory(cluster)
              .setOverrideWorkingDirectory(binariesFolder().toFile())
              .setCleanDataDirectory(false)
              .setRegisterShutdownHook(false)
              .setPGStartupWait(RECOVERY_TIME)
              .setPort(port)
              .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
              // "Locale" options are initdb's; these two replace its default of trusting everyone.
              .setLocaleConfig("auth", "scram-sha-256")
              .setLocaleConfig("pwfile", data.keyFile(OWNER_KEY).toString())
              .setLocaleConfig("locale", "C")
              .setConnectConfig("password", ownerPassword)
              .setServerConfig("fsync", "on")
              .setServerConfig("synchronous_commit", "on")
              .setServerConfig("listen_addresses", "localhost")
              .setServerConfig("unix_socket_directories", "")
              .setServerConfig("shared_buffers", "256MB")
              .setServerConfig("max_wal_size", "2GB")
              .setServerConfig("random_page_cost", "1.1")
              .setServerConfig("jit", "off")
              .setServerConfig("autovacuum_naptime", "10s")
              .setServerConfig("log_error_verbosity", "terse")
              .start();
      createServiceRole(postgres.getPostgresDatabase(), password);
      return new EmbeddedDatabase(postgres, access(postgres.getPort(), password, ownerPassword));
    } catch (IOException | IllegalStateException e) {
      throw new StartupProblem(
          "The embedded database did not start (" + e.getMessage() + "). See " + log + ".", e);
    }
  }

  /** How to reach the database of a service that is running on that data folder, if one is. */
  public static Optional<DatabaseAccess> runningIn(Path dataFolder) {
    Path keys = dataFolder.resolve(DataFolder.KEYS);
    try {
      Optional<Postmaster> running = Postmaster.of(dataFolder.resolve(CLUSTER));
      return running.isEmpty()
          ? Optional.empty()
          : Optional.of(
              access(
                  running.get().port(),
                  Files.readString(keys.resolve(SERVICE_KEY)).strip(),
                  Files.readString(keys.resolve(OWNER_KEY)).strip()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stops the server that a killed service left running on this folder, if any. */
  public static void stopLeftover(DataFolder data) throws IOException {
    Postmaster.stopLeftover(data.folder(CLUSTER), RECOVERY_TIME);
  }

  public DatabaseAccess access() {
    return access;
  }

  @Override
  public void close() throws IOException {
    postgres.close();
  }

  /** Unpacked once per user, where no other user can swap them. */
  private static Path binariesFolder() {
    String cache =
        requireNonNullElse(
            System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache");
    return Path.of(cache, "looptijd");
  }

  private static void createServiceRole(DataSource owner, String password) {
    JdbcClient sql = JdbcClient.create(owner);
    if (sql.sql("select 1 from pg_roles where rolname = ?")
        .param(SERVICE)
        .query()
        .listOfRows()
        .isEmpty()) {
      sql.sql("create role " + SERVICE + " login password '" + password + "'").update();
    }
  }

  private static DatabaseAccess access(int port, String password, String ownerPassword) {
    return new DatabaseAccess(
        "jdbc:postgresql://localhost:" + port + "/postgres",
        SERVICE,
        password,
        OWNER,
        ownerPassword);
  }
}
