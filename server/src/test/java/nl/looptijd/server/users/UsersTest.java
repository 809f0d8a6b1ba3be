package nl.looptijd.server.users;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import nl.looptijd.server.testing.Client;
import nl.looptijd.server.testing.Reply;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import nl.looptijd.server.web.Role;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UsersTest {
  private final RunningService service = RunningService.shared();
  private final Client admin = service.admin();

  @Test
  void aTokenIsStoredOnlyAsItsHashAndStopsWorkingWhenRevoked() {
    JsonNode user = admin.post("/users", "{'name': 'revoked', 'roles': ['AGENT']}").ok();
    Client client = new Client(admin.port(), user.get("token").asString());
    assertThat(service.sql().sql("select t::text from api_token t").query(String.class).list())
        .noneMatch(row -> row.contains(client.token()));
    client.get("/clock").ok();
    admin.delete("/users/revoked/tokens/" + user.get("tokenId").asString()).ok();
    assertThat(client.get("/clock").status()).isEqualTo(401);
  }

  @Test
  void nobodyCanTakeANameThatEventsAlreadyBear() {
    admin.post("/users", "{'name': 'System', 'roles': ['AGENT']}").refused("USER_EXISTS");
    admin.post("/users", "{'name': 'ADMIN', 'roles': ['AGENT']}").refused("USER_EXISTS");
  }

  @Test
  void noRouteAnswersWithoutATokenAndAnAuditorChangesNothing() {
    Client auditor = service.user(Role.AUDITOR);
    Client stranger = new Client(admin.port(), null);
    JsonNode paths = admin.call("GET", "/openapi.json", new byte[0]).ok().get("paths");
    assertThat(paths.size()).isGreaterThan(30);
    for (Map.Entry<String, JsonNode> route : paths.properties()) {
      String path =
          route
              .getKey()
              .replace("{commodity}", "gas")
              .replaceAll("\\{\\w+}", UUID.randomUUID().toString());
      for (String verb : route.getValue().propertyNames()) {
        String method = verb.toUpperCase(Locale.ROOT);
        assertThat(stranger.call(method, path, new byte[0]).status())
            .as(method + path)
            .isEqualTo(401);
        boolean storesNothing = method.equals("GET") || path.equals("/api/audit/history-checks");
        assertThat(auditor.call(method, path, new byte[0]).status() == 403)
            .as(method + " " + path)
            .isEqualTo(!storesNothing);
      }
    }
  }

  @Test
  void eachRoleKeepsToItsOwnWork() {
    Signed contract = service.signUp("flex-gas");
    assertThat(
            List.of(
                service.user(Role.PRICING).post(contract.path() + "/withdrawal"),
                service.user(Role.AGENT).post("/campaigns"),
                service.user(Role.AGENT).post("/clock"),
                service.user(Role.ADMIN).get(contract.path())))
        .extracting(Reply::status)
        .containsOnly(403);
  }
}
