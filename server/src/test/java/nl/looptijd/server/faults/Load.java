package nl.looptijd.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import nl.looptijd.server.testing.Client;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.Reply;
import nl.looptijd.server.testing.Together;
import tools.jackson.databind.JsonNode;

/**
 * Callers who give seeded commands to any node, and repeat each under its key until it is answered.
 */
final class Load {
  private static final int CALLERS = 4;
  private static final int COMMANDS_EACH = 3000;
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** The e-mail address of each contract. */
  final Map<String, String> contracts = new ConcurrentHashMap<>();

  /** For each command that was accepted, its contract and the type of its event. */
  final List<String> acknowledged = Collections.synchronizedList(new ArrayList<>());

  private final List<Client> nodes;
  private final List<String> ids = new CopyOnWriteArrayList<>();
  private final CompletableFuture<?> running;
  private volatile boolean stopped;

  Load(List<Client> nodes, long seed) {
    this.nodes = nodes;
    running =
        CompletableFuture.runAsync(
            () -> Together.times(CALLERS, caller -> call(new Random(seed * CALLERS + caller))));
  }

  /** Waits until so many more commands have been accepted. */
  void progress(int commands) {
    int target = acknowledged.size() + commands;
    await().atMost(PATIENCE).until(() -> acknowledged.size() >= target || running.isDone());
    assertThat(running).isNotDone();
  }

  void stop() {
    stopped = true;
    running.join();
  }

  Reply untilAnswered(Function<Client, Reply> request) {
    String key = UUID.randomUUID().toString();
    AtomicInteger turn = new AtomicInteger(key.hashCode());
    return await()
        .atMost(PATIENCE)
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(200))
        .ignoreException(UncheckedIOException.class)
        .until(
            () ->
                request.apply(
                    nodes
                        .get(Math.floorMod(turn.incrementAndGet(), nodes.size()))
                        .with("Idempotency-Key", key)),
            reply -> reply.status() != 503);
  }

  private int call(Random random) {
    int given = 0;
    for (; given < COMMANDS_EACH && !stopped; given++) {
      if (ids.isEmpty() || random.nextInt(8) == 0) {
        signUp(random.nextBoolean() ? "flex-gas" : "flex-gas-business");
      } else {
        // The newest few, so that callers race on them and run into the caps.
        command(ids.get(Math.max(0, ids.size() - 1 - random.nextInt(5))), random);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
    return given;
  }

  private void signUp(String product) {
    JsonNode customer = MadeUp.customer("{}");
    JsonNode request = MadeUp.signUp(customer, MadeUp.order(product, "{}"));
    String id =
        untilAnswered(node -> node.post("/signups", request)).ok().at("/contracts/0/id").asString();
    contracts.put(id, customer.get("email").asString());
    acknowledged.add(id + " ContractSigned");
    ids.add(id);
  }

  private void command(String id, Random random) {
    String path = "/contracts/" + id;
    JsonNode change =
        MadeUp.feeChange(
            LocalDate.of(2027, 1 + random.nextInt(12), 1),
            "{'fixedFee': '0.%d'}".formatted(20 + random.nextInt(70)));
    switch (random.nextInt(10)) {
      case 0 ->
          give(
              id,
              "ContractCancelled",
              node -> node.post(path + "/cancellation", "{'endDate': '2028-06-01'}"));
      case 1 -> give(id, "ConsentWithdrawn", node -> node.post(path + "/consent-withdrawal"));
      default -> give(id, "ChangeAnnounced", node -> node.post(path + "/changes", change));
    }
  }

  private void give(String id, String event, Function<Client, Reply> request) {
    Reply reply = untilAnswered(request);
    assertThat(reply.status()).as("%s", reply).isIn(200, 422);
    if (reply.status() == 200) {
      acknowledged.add(id + " " + event);
    }
  }
}
