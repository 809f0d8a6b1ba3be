package nl.looptijd.server.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nl.looptijd.pricing.readings.ReadingSummary;
import nl.looptijd.pricing.readings.files.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "readings",
    description = "Imports meter readings; the layout is found from the header.")
final class ImportReadings implements Callable<Integer> {
  @Mixin private Sender sender = new Sender();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Each is stored whole or not at all.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--ean",
      paramLabel = "EAN",
      description = "The connection. Without it, the file has an EAN column.")
  private @Nullable String ean;

  @Option(names = "--ean-column", paramLabel = "NAME", description = "For an unknown layout.")
  private @Nullable String eanColumn;

  @Option(names = "--time-column", paramLabel = "NAME", description = "For an unknown layout.")
  private @Nullable String timeColumn;

  @Option(
      names = "--offtake-column",
      paramLabel = "NAME",
      description = "For an unknown layout; once for each tariff.")
  private List<String> offtakeColumns = new ArrayList<>();

  @Option(
      names = "--feed-in-column",
      paramLabel = "NAME",
      description = "For an unknown layout; once for each tariff.")
  private List<String> feedInColumns = new ArrayList<>();

  @Option(
      names = "--values",
      paramLabel = "KIND",
      description = "What the numbers are: ${COMPLETION-CANDIDATES}.")
  private @Nullable Values values;

  @Override
  public Integer call() throws InterruptedException {
    String digits = ean == null ? null : ean.replaceAll("\\s", "");
    if (digits != null && !digits.matches("\\d{18}")) {
      throw sender.misused("An EAN has 18 digits.");
    }
    Query query =
        new Query()
            .with("timeColumn", timeColumn)
            .with("values", values)
            .with("eanColumn", eanColumn);
    offtakeColumns.forEach(column -> query.with("offtakeColumn", column));
    feedInColumns.forEach(column -> query.with("feedInColumn", column));
    String route = digits == null ? "/readings" : "/connections/" + digits + "/readings";
    return sender.send(files, route, query, ReadingSummary.class, Summaries::of);
  }
}
