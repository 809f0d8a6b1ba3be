package nl.looptijd.server.backup;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import nl.looptijd.server.cli.Subcommand;
import nl.looptijd.store.StartupProblem;
import nl.looptijd.store.database.DataFolder;
import nl.looptijd.store.database.DatabaseCopy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Puts a backup into a new data folder and an empty database. It overwrites nothing. */
@Command(
    name = "restore",
    description = "Restores a backup into a new data folder and an empty database.")
public final class Restore implements Subcommand {

  @Mixin private StoreLocation store = new StoreLocation();

  @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
  private Path source = Path.of("");

  @Override
  public Integer call() throws IOException, SQLException {
    Path folder = store.folder();
    if (requireNonNullElse(folder.toFile().list(), new String[0]).length > 0) {
      throw new StartupProblem(folder + " is not empty. Restore into a new folder.");
    }
    try (ZipFile zip = new ZipFile(source.toFile())) {
      requireIntact(zip);
      DatabaseCopy.requireKnownVersion(zip);
      store.withDatabase(access -> DatabaseCopy.read(zip, access));
      try (DataFolder data = DataFolder.open(folder)) {
        unpackFiles(zip, data.root());
      }
    } catch (ZipException | NoSuchFileException e) {
      throw new StartupProblem(
          source + " is missing, damaged or not a backup: " + e.getMessage(), e);
    }
    System.out.println("Restored into " + folder + ". Start the service on it as usual.");
    return 0;
  }

  /** Checked before anything is written. Reading by name does not compare checksums by itself. */
  private static void requireIntact(ZipFile zip) throws IOException {
    if (zip.getEntry(DatabaseCopy.MANIFEST) == null) {
      throw new ZipException("it has no " + DatabaseCopy.MANIFEST);
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        content.transferTo(OutputStream.nullOutputStream());
        if (content.getChecksum().getValue() != entry.getCrc() || entry.getName().contains("..")) {
          throw new ZipException(entry.getName() + " is not as it was written");
        }
      }
    }
  }

  private static void unpackFiles(ZipFile zip, Path root) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      Path file =
          root.resolve(entry.getName().replaceFirst("^" + BackupFiles.PREFIX + "+", ""))
              .normalize();
      if (entry.getName().startsWith(BackupFiles.PREFIX) && file.startsWith(root)) {
        Path draft =
            Files.createTempFile(Files.createDirectories(file.getParent()), "restore-", "");
        try (InputStream content = zip.getInputStream(entry);
            OutputStream out = Files.newOutputStream(draft)) {
          content.transferTo(out);
        }
        Files.move(draft, file);
      }
    }
  }
}
