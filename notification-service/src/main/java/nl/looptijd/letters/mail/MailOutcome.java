package nl.looptijd.letters.mail;

import jakarta.mail.MessagingException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/** What the mail server made of one e-mail. */
public enum MailOutcome {
  ACCEPTED,
  DEFERRED,
  REFUSED,
  /** The fault is the server's or the settings', so every other e-mail would fail as well. */
  UNAVAILABLE;

  private static final int CLOSING = 421;
  private static final int SIGN_IN_FIRST = 530;

  static MailOutcome of(MessagingException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SMTPAddressFailedException recipient) {
        return ofReply(recipient.getReturnCode());
      } else if (cause instanceof SMTPSendFailedException message) {
        boolean aboutSender = message.getCommand().startsWith("MAIL");
        return aboutSender ? UNAVAILABLE : ofReply(message.getReturnCode());
      }
    }
    return UNAVAILABLE;
  }

  private static MailOutcome ofReply(int code) {
    if (code < 400 || code == CLOSING || code == SIGN_IN_FIRST) {
      return UNAVAILABLE;
    }
    return code < 500 ? DEFERRED : REFUSED;
  }
}
