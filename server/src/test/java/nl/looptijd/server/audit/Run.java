package nl.looptijd.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import nl.looptijd.server.cli.Subcommand;
import picocli.CommandLine;

/** One run of a command, with what it printed. */
record Run(int status, String output) {
  static Run of(Subcommand command, Object... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int status =
        new CommandLine(command)
            .setOut(writer)
            .setErr(writer)
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, output.toString());
  }

  void ended(int expected, String saying) {
    assertThat(output).contains(saying);
    assertThat(status).as(output).isEqualTo(expected);
  }
}
