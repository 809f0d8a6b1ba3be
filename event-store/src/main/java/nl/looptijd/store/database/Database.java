package nl.looptijd.store.database;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import nl.looptijd.store.StartupProblem;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Brings a database's schema up to date, and opens the service's connections to it. */
public final class Database {
  private static final int POOL_SIZE = 24;

  private Database() {}

  public static HikariDataSource open(DatabaseAccess access) {
    migrate(access);
    HikariConfig config = new HikariConfig();
    config.setPoolName("looptijd");
    config.setJdbcUrl(access.url());
    config.setUsername(access.user());
    config.setPassword(access.password());
    config.setMaximumPoolSize(POOL_SIZE);
    config.setMinimumIdle(4);
    config.setConnectionTimeout(TimeUnit.SECONDS.toMillis(15));
    config.addDataSourceProperty("reWriteBatchedInserts", "true");
    // The server's detail quotes the row, which would put personal data in the log.
    config.addDataSourceProperty("logServerErrorDetail", "false");
    return new HikariDataSource(config);
  }

  /** Migrates as the owner, then grants the service's role what it needs and no more. */
  public static void migrate(DatabaseAccess access) {
    migrateTo(access, "latest");
  }

  static void migrateTo(DatabaseAccess access, String version) {
    DatabaseAccess owner = access.asOwner();
    try {
      Flyway flyway =
          Flyway.configure()
              .dataSource(owner.url(), owner.user(), owner.password())
              .target(version)
              .load();
      if (Arrays.stream(flyway.info().applied())
          .anyMatch(applied -> applied.getState() == MigrationState.FUTURE_SUCCESS)) {
        throw new StartupProblem(
            "The database was upgraded by a newer Looptijd. Run that version, or restore a backup from before the upgrade.");
      }
      flyway.migrate();
      if (access.user() != null && !access.user().equals(owner.user())) {
        grant(JdbcClient.create(flyway.getConfiguration().getDataSource()), access.user());
      }
    } catch (FlywayException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw new StartupProblem(
          "The database " + access + " cannot be used: " + cause.getMessage(), e);
    }
  }

  private static void grant(JdbcClient owner, String role) {
    String grants =
        owner
            .sql(
                """
                select string_agg(format('grant %s on %s to %I;',
                  case when relkind = 'S' then 'usage'
                       when relname = 'flyway_schema_history' then 'select'
                       when obj_description(oid, 'pg_class') = 'append-only' then 'select, insert'
                       else 'select, insert, update, delete, truncate' end,
                  oid::regclass, ?::text), ' ')
                from pg_class
                where relkind in ('r', 'v', 'S') and relnamespace = current_schema()::regnamespace
                """)
            .param(role)
            .query(String.class)
            .single();
    // Nodes that start together would otherwise trip over each other's catalog updates.
    owner.sql("do $$ begin perform pg_advisory_xact_lock(1); " + grants + " end $$").update();
  }
}
