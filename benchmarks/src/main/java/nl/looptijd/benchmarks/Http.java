package nl.looptijd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;

/** Calls the rig's API as the administrator, and fails on any answer but 200. */
public final class Http {
  private final Rig rig;

  public Http(Rig rig) {
    this.rig = rig;
  }

  /** The JDK's blocking client costs a fraction of its newer one, and shares the same two cores. */
  public void call(String method, String path, String body) {
    try {
      var connection =
          (HttpURLConnection) rig.address("/api" + path).toURL().openConnection(Proxy.NO_PROXY);
      connection.setRequestMethod(method);
      connection.setRequestProperty("Authorization", "Bearer " + Rig.TOKEN);
      connection.setRequestProperty("Accept", "application/json");
      if (!body.isEmpty()) {
        connection.setDoOutput(true);
        connection.getOutputStream().write(body.getBytes(UTF_8));
      }
      if (connection.getResponseCode() != 200) {
        throw new IllegalStateException(
            method
                + " "
                + path
                + " answered "
                + new String(connection.getErrorStream().readAllBytes(), UTF_8));
      }
      try (InputStream answer = connection.getInputStream()) {
        answer.transferTo(OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
