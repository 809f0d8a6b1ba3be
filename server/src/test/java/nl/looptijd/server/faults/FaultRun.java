package nl.looptijd.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import nl.looptijd.server.testing.Client;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.Mailbox;
import nl.looptijd.server.testing.ServiceProcess;
import nl.looptijd.server.testing.Tables;
import nl.looptijd.store.database.DataFolder;
import nl.looptijd.store.database.DatabaseAccess;
import nl.looptijd.store.database.EmbeddedDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** Run by bin/fault-run. Its name keeps it out of the quick tests. */
class FaultRun {
  private static final int BETWEEN_FAULTS = 40;
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final long seed = Long.getLong("looptijd.seed", 1);
  private final int databasePort = ServiceProcess.freePort();
  private final Mailbox mailbox = new Mailbox();
  private final List<ServiceProcess> processes = new ArrayList<>();

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  private DataFolder databaseFolder;
  private EmbeddedDatabase database;
  private JdbcClient owner;
  private Load load;
  private LocalDate today = LocalDate.parse("2026-01-05");

  private interface Fault {
    void strike() throws IOException;
  }

  @BeforeEach
  void startTwoNodesAndANotificationService() {
    databaseFolder = DataFolder.open(folder.resolve("database"));
    database = EmbeddedDatabase.start(databaseFolder, databasePort);
    DatabaseAccess access = database.access();
    owner =
        JdbcClient.create(
            new DriverManagerDataSource(access.url(), access.ownerUser(), access.ownerPassword()));
    Map<String, String> environment =
        Map.of(
            "LOOPTIJD_DATABASE_URL", access.url(),
            "LOOPTIJD_DATABASE_USER", access.user(),
            "LOOPTIJD_DATABASE_PASSWORD", access.password(),
            "LOOPTIJD_DATABASE_OWNERUSER", access.ownerUser(),
            "LOOPTIJD_DATABASE_OWNERPASSWORD", access.ownerPassword(),
            "LOOPTIJD_VAULT_KEY", DataFolder.randomSecret(),
            "LOOPTIJD_SMTP", mailbox.address(),
            "LOOPTIJD_TODAY", today.toString());
    for (String name : List.of("one", "other")) {
      processes.add(
          new ServiceProcess(
              folder.resolve(name + ".log"),
              environment,
              "--data",
              folder.resolve(name).toString()));
    }
    processes.add(
        new ServiceProcess(
            folder.resolve("letters.log"),
            environment,
            "--data",
            folder.resolve("letters").toString(),
            "--jobs",
            "letters"));
    MadeUp.RATE_CARDS.forEach(
        (product, fees) ->
            api()
                .post(
                    "/products/" + product + "/rates",
                    "{'validFrom': '%s', 'fees': %s}",
                    today,
                    fees)
                .ok());
  }

  @AfterEach
  void stopEverything() throws IOException {
    processes.forEach(ServiceProcess::close);
    mailbox.close();
    database.close();
    databaseFolder.close();
  }

  @Test
  void nothingIsLostRepeatedOrLetThrough() throws IOException {
    Stream.of("contracts", "letters").forEach(this::awaitSegmentsDivided);
    load = new Load(List.of(processes.get(0).admin(), processes.get(1).admin()), seed);
    List<Map.Entry<String, Fault>> faults =
        new ArrayList<>(
            List.of(
                Map.entry("kill -9 one node", () -> kill(processes.get(0))),
                Map.entry("kill -9 the other node", () -> kill(processes.get(1))),
                Map.entry("kill -9 the notification service", () -> kill(processes.get(2))),
                Map.entry("restart the database", this::restartDatabase),
                Map.entry("stop the mail server", this::stopMailServer),
                Map.entry("make a projection throw", this::makeAProjectionThrow)));
    Collections.shuffle(faults, new Random(seed));
    try {
      for (Map.Entry<String, Fault> fault : faults) {
        load.progress(BETWEEN_FAULTS);
        System.out.println("After " + load.acknowledged.size() + " commands: " + fault.getKey());
        fault.getValue().strike();
        nextDay();
      }
    } finally {
      load.stop();
    }
    nextDay();
    nextDay();

    assertEveryAcknowledgedCommandIsThereOnce();
    assertNoCapIsPassed();
    load.contracts.forEach(this::assertEachLetterWentUnderOneMessageId);
    assertARebuildGivesTheSame();
    assertThat(api().items("/audit/findings")).isEmpty();
    assertLogsHoldNoPersonalData();
    System.out.printf(
        "Seed %d: %d commands on %d contracts came through.%n",
        seed, load.acknowledged.size(), load.contracts.size());
  }

  private void awaitSegmentsDivided(String work) {
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                owner
                    .sql(
                        "select count(owner) from token_entry where processor_name = ? group by owner")
                    .param(work)
                    .query(Integer.class)
                    .list()
                    .equals(List.of(2, 2)));
  }

  private Client api() {
    return processes.get(0).admin();
  }

  private void nextDay() {
    today = today.plusDays(1);
    load.untilAnswered(node -> node.post("/clock", "{'today': '%s'}", today)).ok();
  }

  private void kill(ServiceProcess process) {
    process.kill();
    load.progress(BETWEEN_FAULTS);
    process.start();
  }

  private void restartDatabase() throws IOException {
    database.close();
    database = EmbeddedDatabase.start(databaseFolder, databasePort);
  }

  private void stopMailServer() {
    mailbox.close();
    load.progress(BETWEEN_FAULTS);
    mailbox.reopen();
  }

  private void makeAProjectionThrow() {
    owner
        .sql(
            "alter table tariff_period add constraint poison check (product <> 'flex-gas-business') not valid")
        .update();
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                processes.stream()
                    .anyMatch(
                        node ->
                            node.admin()
                                .call("GET", "/actuator/health", new byte[0])
                                .text()
                                .contains("failed: ")));
    load.progress(BETWEEN_FAULTS);
    owner.sql("alter table tariff_period drop constraint poison").update();
  }

  private void assertEveryAcknowledgedCommandIsThereOnce() {
    List<String> stored =
        owner
            .sql(
                "select aggregate_id || ' ' || payload_type from domain_event where meta_data::json ->> 'actor' = 'admin'")
            .query(String.class)
            .list();
    assertThat(stored.stream().sorted().toList())
        .isEqualTo(load.acknowledged.stream().sorted().toList());
    assertThat(
            owner
                .sql(
                    "select count(*) from domain_event where payload_type = 'ContractConverted' group by aggregate_id")
                .query(Integer.class)
                .list())
        .containsOnly(1);
  }

  /** All changes are of one component and in one year, and only a conversion restarts the count. */
  private void assertNoCapIsPassed() {
    String standing =
        "select count(*) from domain_event where payload_type = 'ChangeAnnounced' group by aggregate_id, payload::json ->> 'product'";
    assertThat(Collections.max(owner.sql(standing).query(Integer.class).list())).isEqualTo(4);
  }

  private void assertEachLetterWentUnderOneMessageId(String contract, String email) {
    List<JsonNode> letters = api().items("/contracts/" + contract + "/letters");
    assertThat(letters)
        .extracting(letter -> letter.get("status").asString())
        .isSubsetOf("SENT", "CANCELLED");
    Map<String, List<String>> messageIds = new HashMap<>();
    for (String messageId :
        mailbox.of(email).stream().map(FaultRun::messageId).distinct().toList()) {
      JsonNode letter =
          letters.stream()
              .filter(one -> messageId.matches("<" + one.get("id").asString() + "\\D.*"))
              .findFirst()
              .orElseThrow();
      messageIds
          .computeIfAbsent(letter.get("id").asString(), id -> new ArrayList<>())
          .add(messageId);
    }
    letters.stream()
        .filter(letter -> letter.get("status").asString().equals("SENT"))
        .forEach(
            letter ->
                assertThat(messageIds.get(letter.get("id").asString()))
                    .as("%s", letter)
                    .hasSize(1));
  }

  private void assertARebuildGivesTheSame() {
    Map<String, List<String>> live = Tables.projected(owner);
    Stream.of("contracts", "arrears")
        .forEach(name -> api().post("/projections/" + name + "/rebuild").ok());
    api().post("/clock", "{'today': '%s'}", today).ok();
    assertThat(Tables.projected(owner)).isEqualTo(live);
  }

  private void assertLogsHoldNoPersonalData() throws IOException {
    for (String log : List.of("one.log", "other.log", "letters.log", "database/postgres.log")) {
      assertThat(Files.readString(folder.resolve(log)))
          .doesNotContain("Proefklant", "Proefweg", "@example.org", "8799999000");
    }
  }

  private static String messageId(MimeMessage message) {
    try {
      return message.getMessageID();
    } catch (MessagingException e) {
      throw new IllegalStateException(e);
    }
  }
}
