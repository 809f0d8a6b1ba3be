package nl.looptijd.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nl.looptijd.server.Looptijd;

/** The command line in a JVM of its own, so that it can be killed for real. */
public final class ServiceProcess implements AutoCloseable {
  private final List<String> words;
  private final Path log;
  private final Map<String, String> environment;
  private final int port = freePort();
  private Process process;

  /** How a command that ends by itself went. */
  public record Outcome(int status, String output) {}

  /** Starts {@code serve} with these further words, and waits until it answers. */
  public ServiceProcess(Path log, Map<String, String> environment, String... more) {
    this.environment = environment;
    this.log = log;
    this.words =
        Stream.concat(Stream.of("serve", "--port", Integer.toString(port)), Stream.of(more))
            .toList();
    start();
  }

  public static Outcome run(String... words) throws IOException, InterruptedException {
    Process process = command(List.of(words)).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output);
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Client admin() {
    return new Client(port, RunningService.ADMIN_TOKEN);
  }

  public void start() {
    try {
      ProcessBuilder command = command(words);
      command.environment().putAll(environment);
      process = command.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile())).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    await()
        .atMost(Duration.ofMinutes(3))
        .failFast("it stopped; see " + log, () -> !process.isAlive())
        .ignoreException(UncheckedIOException.class)
        .until(() -> admin().call("GET", "/actuator/health", new byte[0]).status() == 200);
  }

  /** As kill -9 does. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private static ProcessBuilder command(List<String> words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m", Looptijd.class.getName()));
    command.addAll(words);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("LOOPTIJD_ADMIN_TOKEN", RunningService.ADMIN_TOKEN);
    return builder;
  }
}
