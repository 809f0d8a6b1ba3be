package nl.looptijd.server;

import java.util.ServiceLoader;
import nl.looptijd.server.cli.StartupFailures;
import nl.looptijd.server.cli.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
    name = "looptijd",
    description = "Contracts for power and gas, from sign-up to final statement.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Looptijd.Version.class)
public final class Looptijd {
  private Looptijd() {}

  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Looptijd());
    ServiceLoader.load(Subcommand.class).forEach(line::addSubcommand);
    line.setExecutionExceptionHandler(Looptijd::explain);
    int status = line.execute(arguments);
    // A service that started keeps the process alive by its own threads.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static int explain(Exception failure, CommandLine line, CommandLine.ParseResult parsed)
      throws Exception {
    line.getErr().println(StartupFailures.explain(failure).orElseThrow(() -> failure));
    return 1;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Looptijd " + Looptijd.class.getPackage().getImplementationVersion()};
    }
  }
}
