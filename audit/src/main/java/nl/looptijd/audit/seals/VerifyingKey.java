package nl.looptijd.audit.seals;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import nl.looptijd.contract.refusal.BadInput;

/** The public half of an Ed25519 key: its 32 bytes in hex. */
public record VerifyingKey(String hex) {
  static final String ALGORITHM = "Ed25519";

  /** What X.509 puts before the key's own bytes (RFC 8410). */
  private static final String X509_PREFIX = "302a300506032b6570032100";

  private static final Pattern KEY = Pattern.compile("[0-9a-f]{64}");
  private static final Pattern SIGNATURE = Pattern.compile("[0-9a-f]{128}");

  public VerifyingKey {
    if (!isHex(hex)) {
      throw new BadInput("public key", "is an Ed25519 key, as PEM or as 64 hex digits");
    }
  }

  /** From PEM or from hex. */
  public static VerifyingKey parse(String text) {
    String body = text.replaceAll("-----[A-Z ]+-----|\\s", "");
    return body.matches("[A-Za-z0-9+/]{59}=")
        ? fromX509(Base64.getDecoder().decode(body))
        : new VerifyingKey(body.toLowerCase(Locale.ROOT));
  }

  static VerifyingKey fromX509(byte[] encoded) {
    return new VerifyingKey(HexFormat.of().formatHex(encoded).replaceFirst("^" + X509_PREFIX, ""));
  }

  static boolean isHex(String text) {
    return KEY.matcher(text).matches();
  }

  public String pem() {
    return "-----BEGIN PUBLIC KEY-----\n"
        + Base64.getEncoder().encodeToString(x509())
        + "\n-----END PUBLIC KEY-----\n";
  }

  boolean signed(byte[] message, String signature) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(
          KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(x509())));
      verifier.update(message);
      return SIGNATURE.matcher(signature).matches()
          && verifier.verify(HexFormat.of().parseHex(signature));
    } catch (GeneralSecurityException notOnTheCurve) {
      return false;
    }
  }

  private byte[] x509() {
    return HexFormat.of().parseHex(X509_PREFIX + hex);
  }
}
