package nl.looptijd.server.letters;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.letters.LetterId;
import nl.looptijd.letters.archive.IssuedLetter;
import nl.looptijd.letters.document.Document;
import nl.looptijd.letters.mail.MailConnection;
import nl.looptijd.letters.mail.MailOutcome;
import nl.looptijd.letters.mail.MailServer;
import nl.looptijd.letters.mail.MailSettings;
import nl.looptijd.letters.writing.SupplierDetails;
import nl.looptijd.vault.person.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

/** What the answers of a real mail server, which asks for a password, are taken to mean. */
class MailServerTest {
  private static final String PASSWORD = "made-up-password";
  private static final SupplierDetails SUPPLIER =
      new SupplierDetails(
          "Proef", "Postbus 1", "Proefdorp", "0", "post@energie.example", "-", "0", "0", "0");

  private final Queue<Integer> rejections = new ArrayDeque<>();
  private final AtomicInteger signIns = new AtomicInteger();
  private final SMTPServer server =
      SMTPServer.port(0)
          .bindAddress(InetAddress.getLoopbackAddress())
          .hostName("localhost")
          .insertReceivedHeaders(false)
          .requireAuth()
          .authenticationHandlerFactory(
              new EasyAuthenticationHandlerFactory(
                  (user, password, context) -> {
                    signIns.incrementAndGet();
                    if (!password.equals(PASSWORD)) {
                      throw new LoginFailedException();
                    }
                  }))
          .messageHandler(
              (context, from, to, data) -> {
                if (!rejections.isEmpty()) {
                  throw new RejectException(rejections.remove(), "No");
                }
              })
          .build();

  @BeforeEach
  void start() {
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop();
  }

  @Test
  void oneConnectionCarriesOnPastMessagesThatAreDeferredOrRefused() {
    rejections.addAll(List.of(452, 554));

    assertThat(sendThree(PASSWORD, MailSettings.Security.NONE))
        .containsExactly(MailOutcome.DEFERRED, MailOutcome.REFUSED, MailOutcome.ACCEPTED);
    assertThat(signIns).hasValue(1);
  }

  @Test
  void aWrongPasswordIsTriedOnceAndSendsNothingToThePrinter() {
    assertThat(sendThree("wrong", MailSettings.Security.NONE))
        .containsOnly(MailOutcome.UNAVAILABLE);
    assertThat(signIns).hasValue(1);
  }

  @Test
  void byDefaultNoPasswordGoesToAServerWithoutTls() {
    assertThat(sendThree(PASSWORD, null)).containsOnly(MailOutcome.UNAVAILABLE);
    assertThat(signIns).hasValue(0);
  }

  private List<MailOutcome> sendThree(String password, MailSettings.Security security) {
    MailSettings settings =
        new MailSettings(
            "127.0.0.1:" + server.getPortAllocated(),
            "proef",
            password,
            security,
            Duration.ofSeconds(30));
    Document document =
        new Document(
            Language.NL,
            SUPPLIER.letterhead(Language.NL),
            List.of("A. Proef"),
            List.of(),
            "Proef",
            List.of());
    IssuedLetter letter =
        new IssuedLetter(
            new LetterId(ContractId.random(), 0),
            CustomerId.random(),
            document,
            "",
            "<proef@energie.example>");
    try (MailConnection connection =
        new MailServer(settings, SUPPLIER).connection().orElseThrow()) {
      return Stream.generate(() -> connection.send(letter, "proef@example.org", Instant.EPOCH))
          .limit(3)
          .toList();
    }
  }
}
