package nl.looptijd.server.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import nl.looptijd.server.pricing.Market;
import nl.looptijd.server.testing.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ImportTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void pricesAreSentAndSummedUp() throws IOException {
    assertThat(run("gas_day,eur_per_m3\n2025-08-01,0.3\n2025-08-03,0.3", "prices", "gas")).isZero();
    assertThat(out.toString())
        .containsIgnoringWhitespaces(
            "rows read 2",
            "new 2 gas days",
            "gap 2025-08-02T06:00+02:00 to 2025-08-03T06:00+02:00");
    assertThat(err.toString()).contains("sent 1 kB");
  }

  @Test
  void aRefusedFileIsExplainedAndFailsTheCommand() throws IOException {
    String ean = Market.service().signUp("variable-power").ean();
    assertThat(
            run(
                "dag;stand\n01-01-2024;5\n02-01-2024;4",
                "readings",
                "--ean",
                ean,
                "--offtake-column",
                "stand"))
        .isOne();
    assertThat(err.toString()).contains("nothing was stored", "row 3", "runs backwards");
  }

  private int run(String content, String... words) throws IOException {
    Path file = Files.writeString(folder.resolve("made-up.csv"), content);
    Stream<String> rest =
        Stream.of(
            file.toString(),
            "--url",
            "http://127.0.0.1:" + Market.api().port(),
            "--token",
            RunningService.ADMIN_TOKEN);
    return new CommandLine(new Import())
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(Stream.concat(Stream.of(words), rest).toArray(String[]::new));
  }
}
