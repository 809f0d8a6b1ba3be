package nl.looptijd.store.database;

import static java.util.Objects.requireNonNullElse;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import nl.looptijd.store.StartupProblem;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A PostgreSQL in the data folder: durable, on loopback only, and behind passwords. */
public final class EmbeddedDatabase implements AutoCloseable {
  private static final String OWNER = "postgres";
  private static final String SERVICE = "looptijd";
  private static final String OWNER_KEY = "database-owner";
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
    String password = data.key("database-service", DataFolder::randomSecret);
    Path cluster = data.folder("postgres");
    Path log = data.root().resolve("postgres.log");
    try {
      stopLeftover(cluster);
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
      String url = "jdbc:postgresql://localhost:" + postgres.getPort() + "/postgres";
      return new EmbeddedDatabase(
          postgres, new DatabaseAccess(url, SERVICE, password, OWNER, ownerPassword));
    } catch (IOException | IllegalStateException e) {
      throw new StartupProblem(
          "The embedded database did not start (" + e.getMessage() + "). See " + log + ".", e);
    }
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

  /** After a kill -9 the server lives on. The folder's lock proves that nobody else is using it. */
  private static void stopLeftover(Path cluster) throws IOException {
    Path pidFile = cluster.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> leftover =
        Files.readAllLines(pidFile).stream()
            .limit(1)
            .filter(pid -> pid.matches("[0-9]{1,10}"))
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
            .filter(process -> serves(process, cluster))
            .findFirst();
    if (leftover.isPresent()) {
      leftover.get().destroy();
      leftover.get().children().forEach(ProcessHandle::destroy);
      long deadline = System.nanoTime() + RECOVERY_TIME.toNanos();
      while (Files.exists(pidFile) && serves(leftover.get(), cluster)) {
        if (System.nanoTime() > deadline) {
          throw new IOException("process " + leftover.get().pid() + " still holds it");
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
      }
    }
    // The number may belong to another process by now, which PostgreSQL would take for itself.
    Files.deleteIfExists(pidFile);
  }

  private static boolean serves(ProcessHandle process, Path cluster) {
    return process
        .info()
        .commandLine()
        .filter(line -> line.contains("postgres -D " + cluster))
        .isPresent();
  }
}
