package nl.looptijd.benchmarks;

import java.net.InetAddress;
import java.util.concurrent.atomic.AtomicLong;
import org.subethamail.smtp.server.SMTPServer;

/** An SMTP server on loopback that counts what it gets and keeps nothing. */
final class MailSink implements AutoCloseable {
  private final AtomicLong received = new AtomicLong();
  private final SMTPServer server =
      SMTPServer.port(0)
          .bindAddress(InetAddress.getLoopbackAddress())
          .hostName("localhost")
          .insertReceivedHeaders(false)
          .messageHandler((context, from, to, data) -> received.incrementAndGet())
          .build();

  MailSink() {
    server.start();
  }

  String address() {
    return "127.0.0.1:" + server.getPortAllocated();
  }

  long received() {
    return received.get();
  }

  @Override
  public void close() {
    server.stop();
  }
}
