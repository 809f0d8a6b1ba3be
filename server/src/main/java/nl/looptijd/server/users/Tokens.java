package nl.looptijd.server.users;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import nl.looptijd.contract.refusal.NotFound;
import nl.looptijd.server.web.Actor;
import nl.looptijd.server.web.Role;
import nl.looptijd.server.web.TokenAuthenticator;
import nl.looptijd.store.database.DataFolder;
import nl.looptijd.store.database.Transactions;
import nl.looptijd.store.events.HashChain;
import nl.looptijd.vault.person.Typed;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * API tokens. Only a token's SHA-256 is kept; at 256 random bits, a slow hash would add nothing.
 */
@Component
@Order(0)
public class Tokens implements TokenAuthenticator {
  private static final Logger log = LoggerFactory.getLogger(Tokens.class);
  private static final String FROM_SETTING = "LOOPTIJD_ADMIN_TOKEN";
  private static final String ADMIN_FILE = "admin-token";

  private final JdbcClient sql;
  private final Users users;

  /** A token, as it can be shown after it was made. */
  public record Token(UUID id, String label, Instant createdAt) {}

  /** A new token. This is the only time that it can be read. */
  public record Issued(String name, List<Role> roles, UUID tokenId, String token) {}

  Tokens(
      JdbcClient sql,
      Users users,
      Transactions transactions,
      DataFolder data,
      @Value("${looptijd.admin-token:}") String configured) {
    this.sql = sql;
    this.users = users;
    transactions.run(
        () -> {
          transactions.lock(ADMIN_FILE);
          ensureAdminToken(configured.strip(), data);
        });
  }

  @Override
  public Optional<Actor> actorOf(String token) {
    return sql.sql(
            "select name, roles, disabled from api_token join app_user on name = user_name where sha256 = ? and not disabled")
        .param(sha256(token))
        .query((row, n) -> Users.read(row).asActor())
        .optional();
  }

  public Issued issue(String name, @Nullable String label) {
    User user = users.get(name);
    String token = DataFolder.randomSecret();
    UUID id = store(name, token, requireNonNullElse(Typed.optional("label", label, 100), ""));
    return new Issued(name, user.roles(), id, token);
  }

  public List<Token> of(String name) {
    return sql.sql(
            "select id, label, created_at from api_token where user_name = ? order by created_at")
        .param(users.get(name).name())
        .query(
            (row, n) ->
                new Token(
                    row.getObject(1, UUID.class),
                    row.getString(2),
                    row.getObject(3, OffsetDateTime.class).toInstant()))
        .list();
  }

  public void revoke(String name, UUID id) {
    if (sql.sql("delete from api_token where user_name = ? and id = ?").params(name, id).update()
        == 0) {
      throw new NotFound("token", id);
    }
  }

  private void ensureAdminToken(String configured, DataFolder data) {
    if (!configured.isEmpty()) {
      sql.sql("delete from api_token where user_name = ? and label in (?, ?)")
          .params(Users.ADMIN, FROM_SETTING, ADMIN_FILE)
          .update();
      store(Users.ADMIN, configured, FROM_SETTING);
    } else if (of(Users.ADMIN).isEmpty()) {
      // A file that is still there holds a token that was revoked.
      data.keyFile(ADMIN_FILE).toFile().delete();
      store(Users.ADMIN, data.key(ADMIN_FILE, DataFolder::randomSecret), ADMIN_FILE);
      log.info("The token of the user admin is in {}.", data.keyFile(ADMIN_FILE));
    }
  }

  private UUID store(String name, String token, String label) {
    UUID id = UUID.randomUUID();
    sql.sql(
            "insert into api_token (id, user_name, sha256, label) values (?, ?, ?, ?) on conflict do nothing")
        .params(id, name, sha256(token), label)
        .update();
    return id;
  }

  private static byte[] sha256(String token) {
    return HashChain.sha256().digest(token.getBytes(UTF_8));
  }
}
