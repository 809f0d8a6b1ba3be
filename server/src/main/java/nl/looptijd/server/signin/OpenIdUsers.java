package nl.looptijd.server.signin;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.Refusal;
import nl.looptijd.server.users.User;
import nl.looptijd.server.users.Users;
import nl.looptijd.server.web.Role;
import nl.looptijd.store.database.Transactions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.oauth2.core.ClaimAccessor;
import org.springframework.stereotype.Component;

/**
 * Gives each of the provider's identities a user of its own. The name is fixed at the first visit,
 * so that nobody becomes their own second approver by renaming themselves.
 */
@Component
class OpenIdUsers {
  private static final Logger log = LoggerFactory.getLogger(OpenIdUsers.class);

  private final OpenIdSettings settings;
  private final JdbcClient sql;
  private final Users users;
  private final Transactions transactions;

  OpenIdUsers(OpenIdSettings settings, JdbcClient sql, Users users, Transactions transactions) {
    this.settings = settings;
    this.sql = sql;
    this.users = users;
    this.transactions = transactions;
  }

  /** Empty without a role, for a disabled user, and for a name that another user already has. */
  Optional<User> admit(ClaimAccessor token) {
    List<Role> roles = rolesIn(token);
    String subject = token.getClaimAsString("sub");
    if (roles.isEmpty() || subject == null) {
      return Optional.empty();
    }
    try {
      User user =
          known(subject).orElseGet(() -> transactions.call(() -> enrol(subject, token, roles)));
      if (user.disabled()) {
        return Optional.empty();
      }
      return Optional.of(
          user.roles().equals(roles) ? user : users.change(user.name(), roles, false));
    } catch (Refusal | BadInput unusable) {
      log.warn("The provider's user {} cannot get a name here: {}", subject, unusable.getMessage());
      return Optional.empty();
    }
  }

  private Optional<User> known(String subject) {
    return sql.sql("select user_name from openid_identity where issuer = ? and subject = ?")
        .params(settings.issuer(), subject)
        .query(String.class)
        .optional()
        .map(users::get);
  }

  private User enrol(String subject, ClaimAccessor token, List<Role> roles) {
    transactions.lock("openid " + subject);
    return known(subject)
        .orElseGet(
            () -> {
              User user =
                  users.create(
                      requireNonNullElse(token.getClaimAsString(settings.nameClaim()), subject),
                      roles);
              sql.sql("insert into openid_identity values (?, ?, ?)")
                  .params(settings.issuer(), subject, user.name())
                  .update();
              return user;
            });
  }

  private List<Role> rolesIn(ClaimAccessor token) {
    // A claim's own name may hold dots, as a URL does.
    Object claim = token.getClaims().get(settings.rolesClaim());
    if (claim == null) {
      claim = token.getClaims();
      for (String step : settings.rolesClaim().split("\\.", -1)) {
        claim = claim instanceof Map<?, ?> inner ? inner.get(step) : null;
      }
    }
    Collection<?> named =
        claim instanceof Collection<?> many
            ? many
            : List.of(String.valueOf(claim).split("[ ,]+", -1));
    return Arrays.stream(Role.values())
        .filter(
            role ->
                named.stream().anyMatch(name -> role.name().equalsIgnoreCase(String.valueOf(name))))
        .toList();
  }
}
