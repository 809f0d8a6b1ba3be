package nl.looptijd.server.campaigns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import nl.looptijd.server.testing.Client;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.ServiceProcess;
import nl.looptijd.store.database.DatabaseAccess;
import nl.looptijd.store.database.EmbeddedDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledCampaignTest {
  /** More than one batch. */
  private static final int CONTRACTS = 600;

  @Test
  void afterKill9EveryContractHasTheChangeOnce(@TempDir Path folder) throws SQLException {
    Path data = folder.resolve("data");
    try (ServiceProcess service =
        new ServiceProcess(
            folder.resolve("log"), Map.of(), "--data", data.toString(), "--today", "2026-01-05")) {
      Client api = service.admin();
      List<String> ids =
          api.send("POST", "/portfolio-imports", MadeUp.portfolio(CONTRACTS))
              .ok()
              .get("contracts")
              .valueStream()
              .map(one -> one.get("contractId").asString())
              .sorted()
              .toList();
      Client maker =
          new Client(
              api.port(),
              api.post("/users", "{'name': 'maker', 'roles': ['PRICING']}")
                  .ok()
                  .get("token")
                  .asString());
      String path =
          "/campaigns/"
              + maker
                  .post(
                      "/campaigns",
                      "{'product': 'variable-gas', 'change': %s}",
                      MadeUp.feeChange(LocalDate.parse("2026-03-01"), "{'fixedFee': '0.25'}"))
                  .ok()
                  .get("id")
                  .asString();

      DatabaseAccess database = EmbeddedDatabase.runningIn(data).orElseThrow();
      try (Connection holder =
          DriverManager.getConnection(database.url(), database.user(), database.password())) {
        // Holding the last contract stops the campaign inside its second batch.
        holder
            .createStatement()
            .execute(
                "select pg_advisory_lock(hashtextextended('" + ids.get(CONTRACTS - 1) + "', 0))");
        api.post(path + "/approval").ok();
        await()
            .atMost(Duration.ofMinutes(1))
            .until(() -> api.get(path).ok().at("/progress/queued").asInt() < CONTRACTS);
        assertThat(api.get(path).ok().get("status").asString()).isEqualTo("RUNNING");
        service.kill();
      }
      service.start();
      api.post("/clock", "{'today': '2026-01-05'}").ok();

      assertThat(api.get(path).ok().at("/progress/sent").asInt()).isEqualTo(CONTRACTS);
      assertThat(ids)
          .allSatisfy(
              id ->
                  assertThat(api.items("/contracts/" + id + "/events"))
                      .extracting(event -> event.get("type").asString())
                      .containsExactly("ContractSigned", "ChangeAnnounced", "LetterSent"));
    }
  }
}
