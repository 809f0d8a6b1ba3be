package nl.looptijd.server.pricing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import nl.looptijd.server.testing.RunningService;
import org.junit.jupiter.api.Test;

/**
 * Against a stand-in for ENTSO-E on loopback. The jobs are off, so the clock route runs this one.
 */
class PriceFetchTest {
  private static final String PRICES =
      """
      <Publication_MarketDocument><type>A44</type><TimeSeries>
      <in_Domain.mRID>10YNL----------L</in_Domain.mRID><price_Measure_Unit.name>MWH</price_Measure_Unit.name><curveType>A03</curveType>
      <Period><timeInterval><start>2026-01-05T23:00Z</start><end>2026-01-06T23:00Z</end></timeInterval><resolution>PT15M</resolution>
      <Point><position>1</position><price.amount>80</price.amount></Point></Period></TimeSeries></Publication_MarketDocument>""";
  private static final String NO_DATA =
      "<Acknowledgement_MarketDocument><Reason><code>999</code><text>No matching data found</text></Reason></Acknowledgement_MarketDocument>";

  private final List<String> asked = new CopyOnWriteArrayList<>();
  private volatile Map.Entry<Integer, String> answer = Map.entry(200, NO_DATA);

  @Test
  void theFetchWaitsOutEveryKindOfNoAndThenStoresThePrices() throws IOException {
    HttpServer entsoe = standIn();
    String url = "http://127.0.0.1:" + entsoe.getAddress().getPort() + "/api";
    try (RunningService service =
        RunningService.start(
            Map.of(
                "looptijd.today",
                "2026-01-05",
                "looptijd.jobs",
                "none",
                "looptijd.entsoe.token",
                "made-up",
                "looptijd.entsoe.url",
                url))) {
      assertThat(problemsAfter(service, 200, NO_DATA)).isEmpty();
      service.catchUp();
      assertThat(asked)
          .singleElement()
          .asString()
          .contains(
              "documentType=A44",
              "in_Domain=10YNL----------L",
              "periodEnd=202601062300",
              "securityToken=made-up");
      assertThat(problemsAfter(service, 429, ""))
          .containsExactly("ENTSO-E's rate limit was reached.");
      assertThat(problemsAfter(service, 401, "Unauthorized"))
          .containsExactly("ENTSO-E refuses the token.");
      assertThat(problemsAfter(service, 200, "<html"))
          .singleElement()
          .asString()
          .contains("were not stored");
      assertThat(problemsAfter(service, 200, PRICES)).isEmpty();
      assertThat(service.admin().items("/prices/power?from=2026-01-06&until=2026-01-07"))
          .map(hour -> hour.get("price").asString())
          .containsOnly("0.08");
    } finally {
      entsoe.stop(0);
    }
  }

  private List<String> problemsAfter(RunningService service, int status, String body) {
    answer = Map.entry(status, body);
    service.sql().sql("update price_fetch set next_try = now()").update();
    service.catchUp();
    return service.admin().items("/work-items").stream()
        .filter(item -> item.get("kind").asString().equals("PRICE_FETCH_FAILED"))
        .map(item -> item.get("detail").asString())
        .toList();
  }

  private HttpServer standIn() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/api",
        exchange -> {
          asked.add(exchange.getRequestURI().getQuery());
          exchange.sendResponseHeaders(answer.getKey(), 0);
          exchange.getResponseBody().write(answer.getValue().getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    return server;
  }
}
