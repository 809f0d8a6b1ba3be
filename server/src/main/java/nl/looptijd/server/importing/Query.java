package nl.looptijd.server.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The query of an address, which leaves out what is not given. */
final class Query {
  private final StringJoiner pairs = new StringJoiner("&");

  Query with(String name, @Nullable Object value) {
    if (value != null) {
      pairs.add(name + "=" + URLEncoder.encode(value.toString(), UTF_8));
    }
    return this;
  }

  @Override
  public String toString() {
    return pairs.toString();
  }
}
