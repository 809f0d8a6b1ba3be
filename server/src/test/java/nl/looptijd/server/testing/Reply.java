package nl.looptijd.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP answer, with the checks that tests make of one. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Reply(String request, int status, HttpHeaders headers, byte[] body) {

  public String text() {
    return new String(body, UTF_8);
  }

  public JsonNode json() {
    return JsonMapper.shared().readTree(body);
  }

  public JsonNode ok() {
    assertThat(status).as("%s", this).isBetween(200, 299);
    return json();
  }

  public List<String> codes() {
    assertThat(status).as("%s", this).isEqualTo(422);
    return json().get("violations").valueStream().map(one -> one.get("code").asString()).toList();
  }

  /** The violation with that code. */
  public JsonNode refused(String code) {
    assertThat(codes()).as("%s", this).contains(code);
    return json().get("violations").get(codes().indexOf(code));
  }

  /** A 400 or 413 that names that place. */
  public void malformed(String place) {
    assertThat(status).as("%s", this).isIn(400, 413);
    assertThat(text()).contains(place);
  }

  @Override
  public String toString() {
    return request
        + " answered "
        + status
        + " "
        + text().substring(0, Math.min(text().length(), 600));
  }
}
