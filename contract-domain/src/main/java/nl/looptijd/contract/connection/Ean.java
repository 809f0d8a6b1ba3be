package nl.looptijd.contract.connection;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;
import org.apache.commons.validator.routines.checkdigit.CheckDigitException;
import org.apache.commons.validator.routines.checkdigit.ModulusTenCheckDigit;

/** A connection's code as typed, without spaces. It is personal data, so no event holds one. */
public record Ean(@JsonValue String digits) {
  private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}]");
  private static final Pattern EIGHTEEN_DIGITS = Pattern.compile("[0-9]{18}");
  private static final ModulusTenCheckDigit GS1 = new ModulusTenCheckDigit(new int[] {1, 3}, true);
  private static final int MAX_TYPED_LENGTH = 60;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Ean {
    if (digits.length() > MAX_TYPED_LENGTH) {
      throw new IllegalArgumentException("is far longer than the 18 digits of an EAN");
    }
    digits = SPACING.matcher(digits).replaceAll("");
  }

  /** Completes 17 digits with their GS1 check digit. */
  public static Ean withCheckDigit(String body) {
    try {
      return new Ean(body + GS1.calculate(body));
    } catch (CheckDigitException e) {
      throw new IllegalArgumentException("an EAN's body has 17 digits", e);
    }
  }

  public boolean isValid() {
    return EIGHTEEN_DIGITS.matcher(digits).matches() && GS1.isValid(digits);
  }

  @Override
  public String toString() {
    return digits;
  }
}
