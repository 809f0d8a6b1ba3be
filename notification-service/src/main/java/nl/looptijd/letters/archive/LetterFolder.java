package nl.looptijd.letters.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.stream.Stream;
import nl.looptijd.letters.LetterId;
import nl.looptijd.store.database.DataFolder;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The PDFs that are to be printed: a folder for each batch, a file for each letter. */
@Component
public class LetterFolder {
  private final Path root;

  LetterFolder(DataFolder data, @Value("${looptijd.letters-folder:}") String configured) {
    this.root = configured.isBlank() ? data.folder("letters") : Path.of(configured);
  }

  /** A file appears whole or not at all, since a printer may be watching the folder. */
  public void write(String batch, IssuedLetter letter) {
    Path folder = root.resolve(batch);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path part = Files.write(folder.resolve(letter.id() + ".part"), letter.pdf());
      Files.move(part, folder.resolve(letter.fileName()), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void remove(String batch, Collection<LetterId> letters) {
    remove(root.resolve(batch), letters);
  }

  /** From every batch, because a crash can leave a file where no record says it is. */
  void removeEverywhere(Collection<LetterId> letters) {
    if (letters.isEmpty() || !Files.isDirectory(root)) {
      return;
    }
    try (Stream<Path> batches = Files.list(root)) {
      batches.filter(Files::isDirectory).forEach(batch -> remove(batch, letters));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void remove(Path batch, Collection<LetterId> letters) {
    try {
      for (LetterId letter : letters) {
        Files.deleteIfExists(batch.resolve(letter + ".pdf"));
        Files.deleteIfExists(batch.resolve(letter + ".part"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
