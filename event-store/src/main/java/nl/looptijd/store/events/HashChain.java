package nl.looptijd.store.events;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Each link is the SHA-256 of the link before it and one event's digest. */
public final class HashChain {
  private HashChain() {}

  /** The link before the first event. */
  public static byte[] start() {
    return new byte[32];
  }

  public static byte[] next(byte[] previous, byte[] eventDigest) {
    MessageDigest sha = sha256();
    sha.update(previous);
    return sha.digest(eventDigest);
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
