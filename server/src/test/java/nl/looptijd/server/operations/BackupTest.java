package nl.looptijd.server.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nl.looptijd.server.backup.Backup;
import nl.looptijd.server.backup.Restore;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import nl.looptijd.store.database.DatabaseCopy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class BackupTest {

  @Test
  void aBackupOfARunningServiceRestoresWithItsKeysAndGoesOn(@TempDir Path folder) {
    RunningService original = RunningService.shared();
    Signed contract =
        original.signUp(
            MadeUp.customer("{'name': 'Bewaarde Klant'}"), MadeUp.order("flex-gas", "{}"));
    original.catchUp();
    correctPrice(original, "&dryRun=true", "0.31");
    correctPrice(original, "", "0.32");
    String backup = folder.resolve("backup.zip").toString();
    String restored = folder.resolve("restored").toString();

    assertThat(
            new CommandLine(new Backup())
                .execute("--data", original.dataFolder().toString(), backup))
        .isZero();
    assertThat(new CommandLine(new Restore()).execute("--data", restored, backup)).isZero();

    try (RunningService copy = RunningService.start(Map.of("looptijd.data", restored))) {
      Signed same =
          new Signed(
              copy.admin(),
              contract.id(),
              contract.customerId(),
              contract.ean(),
              contract.email(),
              contract.startDate());
      assertThat(copy.today()).isEqualTo(original.today());
      assertThat(same.view()).isEqualTo(contract.view());
      assertThat(same.letterText("CONFIRMATION")).contains("Bewaarde Klant");
      same.post("withdrawal").ok();
      copy.catchUp();
      assertThat(copy.mailbox().of(contract.email())).hasSize(1);
      correctPrice(copy, "", "0.33");
      assertThat(copy.admin().items("/prices/gas?from=2021-03-01&until=2021-03-02"))
          .singleElement()
          .satisfies(day -> assertThat(day.get("price").asString()).startsWith("0.33"));
    }
  }

  /** Draws a version, in a dry run too, from a sequence that belongs to no table. */
  private static void correctPrice(RunningService service, String query, String price) {
    byte[] csv = ("gas_day,eur_per_m3\n2021-03-01," + price).getBytes(UTF_8);
    service.admin().send("POST", "/prices/gas?correct=true" + query, csv).ok();
  }

  @Test
  void aBackupOfANewerSchemaIsRefusedBeforeAnythingIsWritten(@TempDir Path folder)
      throws IOException {
    Path backup = folder.resolve("backup.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(backup))) {
      zip.putNextEntry(new ZipEntry(DatabaseCopy.MANIFEST));
      zip.write("{\"format\":1,\"schemaVersion\":\"999\"}".getBytes(UTF_8));
    }
    Restore restore =
        CommandLine.populateCommand(
            new Restore(), "--data", folder.resolve("restored").toString(), backup.toString());

    assertThatThrownBy(restore::call).hasMessageContaining("newer Looptijd");
    assertThat(folder.resolve("restored")).doesNotExist();
  }

  @Test
  void whatASettingsFilePutsElsewhereIsInTheBackup(@TempDir Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("t")).resolve("own.yaml"), "terms");
    Files.writeString(
        Files.createDirectories(folder.resolve("l/batch")).resolve("one.pdf"), "letter");
    Path settings =
        Files.writeString(
            folder.resolve("application.properties"),
            "looptijd.terms=%1$s/t\nlooptijd.letters-folder=%1$s/l\nlooptijd.vault-key=made-up"
                .formatted(folder));
    Path backup = folder.resolve("backup.zip");

    int status =
        new CommandLine(new Backup())
            .execute(
                "--data",
                RunningService.shared().dataFolder().toString(),
                "--set",
                "spring.config.additional-location=" + settings.toUri(),
                backup.toString());

    assertThat(status).isZero();
    try (FileSystem zip = FileSystems.newFileSystem(backup)) {
      assertThat(zip.getPath("files/terms/own.yaml")).hasContent("terms");
      assertThat(zip.getPath("files/letters/batch/one.pdf")).hasContent("letter");
      assertThat(zip.getPath("files/keys/vault")).hasContent("made-up");
      assertThat(zip.getPath("files/keys/database-owner")).doesNotExist();
    }
  }
}
