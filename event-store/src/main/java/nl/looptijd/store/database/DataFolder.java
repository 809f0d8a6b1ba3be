package nl.looptijd.store.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Supplier;
import nl.looptijd.store.StartupProblem;

/** The folder of one running service: locked against a second one, and closed to other users. */
public final class DataFolder implements AutoCloseable {
  static final String KEYS = "keys";
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  public static DataFolder open(Path path) {
    Path root = path.toAbsolutePath().normalize();
    try {
      ownerOnly(Files.createDirectories(root), "rwx------");
      FileChannel lock =
          FileChannel.open(
              root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire(lock)) {
        lock.close();
        throw new StartupProblem(
            "The data folder "
                + root
                + " is in use by another Looptijd. Stop it, or give another --data.");
      }
      return new DataFolder(root, lock);
    } catch (IOException e) {
      throw new StartupProblem("The data folder " + root + " cannot be used: " + e, e);
    }
  }

  public static String randomSecret() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public Path root() {
    return root;
  }

  /** Tells this service from the others on its database, and stays the same over a restart. */
  public String nodeId() {
    return keptIn(root.resolve("node-id"), () -> UUID.randomUUID().toString());
  }

  /** A folder inside this one, made if it is not there. */
  public Path folder(String name) {
    try {
      return ownerOnly(Files.createDirectories(root.resolve(name)), "rwx------");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path keyFile(String name) {
    return folder(KEYS).resolve(name);
  }

  /** The secret of that name, made up and written durably on first use. */
  public String key(String name, Supplier<String> first) {
    return keptIn(keyFile(name), first);
  }

  private static String keptIn(Path file, Supplier<String> first) {
    try {
      if (!Files.exists(file)) {
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        Files.writeString(
            draft,
            first.get() + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.SYNC);
        Files.move(ownerOnly(draft, "rw-------"), file, StandardCopyOption.ATOMIC_MOVE);
      }
      return Files.readString(file).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  private static Path ownerOnly(Path path, String permissions) throws IOException {
    if (Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
    return path;
  }
}
