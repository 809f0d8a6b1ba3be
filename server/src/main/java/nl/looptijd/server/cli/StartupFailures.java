package nl.looptijd.server.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.TooLarge;
import nl.looptijd.store.StartupProblem;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;

/** Turns the failures that an operator can mend into one plain sentence. */
public final class StartupFailures {
  private StartupFailures() {}

  public static Optional<String> explain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .flatMap(cause -> Stream.ofNullable(plain(cause)))
        .findFirst();
  }

  private static @Nullable String plain(Throwable cause) {
    if (cause instanceof StartupProblem || cause instanceof BadInput || cause instanceof TooLarge) {
      return cause.getMessage();
    }
    if (cause instanceof FileSystemException file) {
      return file.getFile()
          + " cannot be used ("
          + requireNonNullElse(file.getReason(), file.getClass().getSimpleName())
          + ").";
    }
    return cause instanceof BindException setting
        ? "The setting " + setting.getName() + " cannot be read."
        : null;
  }
}
