package nl.looptijd.server.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.TooLarge;
import nl.looptijd.server.cli.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that judges files, with no server or database. */
abstract class FileCommand implements Subcommand {
  static final int SOUND = 0;
  static final int FAULTY = 1;
  static final int CANNOT_TELL = 2;

  @Spec private @Nullable CommandSpec spec;

  /** Reads an open file. */
  interface Reading<T> {
    T from(InputStream file) throws IOException;
  }

  abstract int judge(PrintWriter out);

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    try {
      return judge(out);
    } catch (BadInput | TooLarge unusable) {
      spec.commandLine().getErr().println(unusable.getMessage());
      return CANNOT_TELL;
    } finally {
      out.flush();
    }
  }

  static <T> T read(Path path, Reading<T> reading) {
    try (InputStream file = Files.newInputStream(path)) {
      return reading.from(file);
    } catch (NoSuchFileException absent) {
      throw new BadInput(path.toString(), "there is no such file");
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput(path.toString(), "cannot be read (" + e.getMessage() + ")");
    }
  }
}
