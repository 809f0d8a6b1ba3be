package nl.looptijd.server.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import nl.looptijd.store.clock.BusinessClock;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the service until it is told to stop. */
@Command(name = "serve", description = "Runs the service.")
public final class Serve implements Subcommand {

  @Mixin private ServiceOptions service = new ServiceOptions();

  @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default ./data).")
  private @Nullable Path data;

  @Option(
      names = "--smtp",
      paramLabel = "HOST:PORT",
      description = "The mail server. Without it, letters go to a folder.")
  private @Nullable String smtp;

  @Option(
      names = "--today",
      paramLabel = "DATE",
      description = "Makes a new data folder a sandbox that starts on this date.")
  private @Nullable LocalDate today;

  @Option(
      names = "--jobs",
      paramLabel = "NAMES",
      description = "The background work of this node, such as letters (default all).")
  private @Nullable String jobs;

  @Override
  public Integer call() {
    Map<String, String> settings = new HashMap<>();
    put(settings, "looptijd.data", data);
    put(settings, "looptijd.smtp", smtp);
    put(settings, "looptijd.today", today);
    put(settings, "looptijd.jobs", jobs);
    ConfigurableApplicationContext running = service.start(settings);
    BusinessClock clock = running.getBean(BusinessClock.class);
    System.out.printf(
        "Looptijd is at %s, %s on %s.%n",
        service.address(running), clock.isSandbox() ? "a sandbox" : "live", clock.today());
    return 0;
  }

  private static void put(Map<String, String> settings, String name, @Nullable Object value) {
    if (value != null) {
      settings.put(name, value.toString());
    }
  }
}
