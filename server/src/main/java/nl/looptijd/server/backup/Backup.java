package nl.looptijd.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nl.looptijd.server.cli.Subcommand;
import nl.looptijd.store.StartupProblem;
import nl.looptijd.store.database.DatabaseAccess;
import nl.looptijd.store.database.DatabaseCopy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes the database and the data folder's own files into one zip file. */
@Command(
    name = "backup",
    description = "Writes everything, keys included, to one file. The service may be running.")
public final class Backup implements Subcommand {
  static final String FILES = "files/";

  @Mixin private StoreLocation store = new StoreLocation();

  @Parameters(paramLabel = "FILE", description = "The zip file to write.")
  private Path target = Path.of("");

  @Override
  public Integer call() throws IOException, SQLException {
    if (Files.exists(target)) {
      throw new StartupProblem(target + " exists already. Give another name.");
    }
    if (!Files.exists(store.folder().resolve("node-id"))) {
      throw new StartupProblem(
          store.folder() + " is not the data folder of a service that has run.");
    }
    // A temporary file is for its owner only, and a backup that breaks off never has the real name.
    Path draft = Files.createTempFile(target.toAbsolutePath().getParent(), "backup-", ".part");
    try {
      store.withDatabase(access -> write(access, draft));
      Files.move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
    System.out.println(
        "Wrote "
            + target
            + ". It holds the keys to all personal data, so keep it as safe as those.");
    return 0;
  }

  private void write(DatabaseAccess access, Path file) throws IOException, SQLException {
    try (ZipOutputStream zip =
        new ZipOutputStream(
            new BufferedOutputStream(
                Files.newOutputStream(file, StandardOpenOption.SYNC), 1 << 20))) {
      zip.setLevel(Deflater.BEST_SPEED);
      DatabaseCopy.write(access, zip);
      for (Map.Entry<String, byte[]> key : keysFromSettings().entrySet()) {
        zip.putNextEntry(new ZipEntry(FILES + key.getKey()));
        zip.write(key.getValue());
      }
      try (Stream<Path> all =
          Files.walk(store.folder(), 1)
              .filter(
                  path ->
                      Files.isDirectory(path)
                          && store.folder().equals(path.getParent())
                          && !path.endsWith("postgres"))) {
        for (Path folder : all.toList()) {
          addFolder(zip, folder);
        }
      }
    }
  }

  private Map<String, byte[]> keysFromSettings() {
    Map<String, byte[]> keys = new TreeMap<>();
    Stream.of("vault", "checkpoint")
        .forEach(
            name ->
                store.key(name).ifPresent(key -> keys.put("keys/" + name, key.getBytes(UTF_8))));
    return keys;
  }

  private void addFolder(ZipOutputStream zip, Path folder) throws IOException {
    Set<String> given = keysFromSettings().keySet();
    try (Stream<Path> files = Files.walk(folder).filter(Files::isRegularFile)) {
      for (Path file : files.toList()) {
        String name = store.folder().relativize(file).toString().replace('\\', '/');
        // The embedded database's passwords belong to that database, not to what it holds.
        if (!name.startsWith("keys/database-") && !given.contains(name)) {
          zip.putNextEntry(new ZipEntry(FILES + name));
          Files.copy(file, zip);
        }
      }
    }
  }
}
