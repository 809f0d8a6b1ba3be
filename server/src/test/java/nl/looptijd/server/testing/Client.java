package nl.looptijd.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls one service's API as one user. A JSON body may be written with single quotes. */
public record Client(int port, String token, Map<String, String> headers) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final JsonMapper LENIENT =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

  public Client(int port, String token) {
    this(port, token, Map.of());
  }

  @SuppressWarnings("AnnotateFormatMethod") // without values it is not a format
  public static JsonNode json(String template, Object... values) {
    return LENIENT.readTree(values.length == 0 ? template : template.formatted(values));
  }

  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(port, token, more);
  }

  public Reply get(String path) {
    return send("GET", path, new byte[0]);
  }

  /** The items of a list. */
  public List<JsonNode> items(String path) {
    return get(path).ok().get("items").valueStream().toList();
  }

  public Reply post(String path) {
    return post(path, "{}");
  }

  public Reply post(String path, String template, Object... values) {
    return post(path, json(template, values));
  }

  public Reply post(String path, JsonNode body) {
    return send("POST", path, body.toString().getBytes(UTF_8));
  }

  public Reply put(String path, String template, Object... values) {
    return send("PUT", path, json(template, values).toString().getBytes(UTF_8));
  }

  public Reply delete(String path) {
    return send("DELETE", path, new byte[0]);
  }

  /** Any body, as it is, to a path under /api. */
  public Reply send(String method, String path, byte[] body) {
    return call(method, "/api" + path, body);
  }

  /** The same for a path from the root, such as /actuator/health. */
  public Reply call(String method, String path, byte[] body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofMinutes(3))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    headers.forEach(request::header);
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Reply(
          method + " " + path, response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
