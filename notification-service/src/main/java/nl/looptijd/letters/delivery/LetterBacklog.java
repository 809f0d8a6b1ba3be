package nl.looptijd.letters.delivery;

import java.util.Optional;
import nl.looptijd.letters.mail.MailServer;
import nl.looptijd.store.clock.BusinessClock;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How many letters wait, and whether they will make it. */
@Component
public class LetterBacklog {
  private final JdbcClient sql;
  private final BusinessClock clock;
  private final MailServer mail;

  /**
   * The queue at one moment.
   *
   * @param waiting all that are owed, those in print batches included
   * @param atRisk those that will miss their deadline at the present rate
   * @param mailProblem why this node cannot reach the mail server, if it cannot
   */
  public record Figures(
      long waiting,
      long awaitingPosting,
      long overdue,
      long atRisk,
      long sentPerHour,
      @Nullable String mailProblem) {}

  LetterBacklog(JdbcClient sql, BusinessClock clock, MailServer mail) {
    this.sql = sql;
    this.clock = clock;
    this.mail = mail;
  }

  public Figures now() {
    return new Figures(
        waiting(),
        awaitingPosting(),
        overdue(),
        atRisk(),
        sentPerHour(),
        mailProblem().orElse(null));
  }

  public Optional<String> mailProblem() {
    return mail.problem();
  }

  public long waiting() {
    return number("select count(*) from letter_queue");
  }

  public long awaitingPosting() {
    return number("select count(*) from letter_queue where batch is not null");
  }

  public long overdue() {
    return number("select count(*) from letter_queue where deadline < :today");
  }

  public long atRisk() {
    return number("select coalesce(sum(letters), 0) from letters_at_risk(:today)");
  }

  public long sentPerHour() {
    return number("select round(letters_per_second() * 3600)");
  }

  private long number(String query) {
    return sql.sql(query).param("today", clock.today()).query(Long.class).single();
  }
}
