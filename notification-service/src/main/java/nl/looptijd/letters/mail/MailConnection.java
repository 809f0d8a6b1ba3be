package nl.looptijd.letters.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Instant;
import nl.looptijd.letters.archive.IssuedLetter;
import nl.looptijd.letters.writing.SupplierDetails;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection to the mail server, for many letters in a row. For one thread. */
public final class MailConnection implements AutoCloseable {
  private static final Logger log = LoggerFactory.getLogger(MailConnection.class);

  private final MailServer server;
  private final Session session;
  private final MailSettings settings;
  private final SupplierDetails supplier;
  private @Nullable Transport transport;
  private boolean gaveUp;

  MailConnection(
      MailServer server, Session session, MailSettings settings, SupplierDetails supplier) {
    this.server = server;
    this.session = session;
    this.settings = settings;
    this.supplier = supplier;
  }

  /** Once the server proves unavailable, this connection does not call on it again. */
  public MailOutcome send(IssuedLetter letter, String email, Instant now) {
    if (gaveUp) {
      return MailOutcome.UNAVAILABLE;
    }
    try {
      return send(new LetterMail(session, supplier, letter, email, now), now);
    } catch (AddressException unusable) {
      return MailOutcome.REFUSED;
    } catch (MessagingException | IOException e) {
      throw new IllegalStateException(
          "Letter " + letter.id() + " makes no e-mail: " + e.getClass().getSimpleName());
    }
  }

  public boolean gaveUp() {
    return gaveUp;
  }

  @Override
  public void close() {
    Transport open = transport;
    transport = null;
    try {
      if (open != null) {
        open.close();
      }
    } catch (MessagingException e) {
      log.debug("The mail server had already hung up.");
    }
  }

  private MailOutcome send(MimeMessage mail, Instant now) {
    boolean reused = transport != null;
    try {
      connected().sendMessage(mail, mail.getAllRecipients());
      server.answered();
      return MailOutcome.ACCEPTED;
    } catch (MessagingException failure) {
      MailOutcome outcome = MailOutcome.of(failure);
      if (outcome != MailOutcome.UNAVAILABLE) {
        server.answered();
        return outcome;
      }
      close();
      // A server may hang up after so many e-mails, and take the next on a new connection.
      if (reused) {
        return send(mail, now);
      }
      gaveUp = true;
      // Only the kind of failure: the server's own words may hold an address.
      server.failed(failure.getClass().getSimpleName(), now);
      return outcome;
    }
  }

  private Transport connected() throws MessagingException {
    if (transport == null) {
      transport = session.getTransport("smtp");
      transport.connect(settings.smtpUser(), settings.smtpPassword());
    }
    return transport;
  }
}
