package nl.looptijd.vault.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.refusal.NotFound;
import nl.looptijd.store.StartupProblem;
import nl.looptijd.store.database.DataFolder;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The vault's key, kept outside the database, and under it a secret for each customer. Personal
 * data reaches the disk only encrypted, so erasing a row leaves nothing readable in a page or a
 * log.
 */
@Component
public class Secrets {
  private static final int MIN_KEY_LENGTH = 32;

  private final JdbcClient sql;
  private final Secret master;

  Secrets(JdbcClient sql, DataFolder data, @Value("${looptijd.vault-key:}") String configured) {
    this.sql = sql;
    String key =
        configured.isBlank() ? data.key("vault", DataFolder::randomSecret) : configured.strip();
    if (key.length() < MIN_KEY_LENGTH) {
      throw new StartupProblem("The vault key needs at least " + MIN_KEY_LENGTH + " characters.");
    }
    this.master = new Secret(sha512(key));
    String fingerprint = master.digest("fingerprint".getBytes(UTF_8));
    sql.sql("insert into vault_key_check (fingerprint) values (?) on conflict do nothing")
        .param(fingerprint)
        .update();
    if (!sql.sql("select fingerprint from vault_key_check")
        .query(String.class)
        .single()
        .equals(fingerprint)) {
      throw new StartupProblem(
          "This database was written with another vault key. Set LOOPTIJD_VAULT_KEY to it, or put it in "
              + data.keyFile("vault")
              + ".");
    }
  }

  /** For what belongs to no one customer. */
  public Secret shared() {
    return master;
  }

  /**
   * For storing something of the customer's. Erasure waits for the transaction, so nothing can be
   * added behind its back.
   */
  public Secret forWriting(CustomerId customer) {
    return sql.sql("select secret from customer where id = ? and secret is not null for key share")
        .param(customer.value())
        .query((row, n) -> unwrap(row.getBytes(1)))
        .optional()
        .orElseThrow(() -> new NotFound("customer", customer));
  }

  /** From the {@code secret} column of {@code customer}, for a query that has joined it. */
  public Secret unwrap(byte[] wrapped) {
    return new Secret(master.open(wrapped));
  }

  /** A new customer's secret, as the {@code secret} column holds it. */
  public byte[] newWrapped() {
    return Secret.random().sealedBy(master);
  }

  private static byte[] sha512(String key) {
    try {
      return MessageDigest.getInstance("SHA-512").digest(key.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
