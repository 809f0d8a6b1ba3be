package nl.looptijd.server.importing;

import nl.looptijd.server.cli.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Sends files to a service that is running. */
@Command(
    name = "import",
    description = "Sends price or meter files to a running service.",
    subcommands = {ImportPrices.class, ImportReadings.class})
public final class Import implements Subcommand {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    throw new CommandLine.ParameterException(
        spec.commandLine(), "Say what to import: prices or readings.");
  }
}
