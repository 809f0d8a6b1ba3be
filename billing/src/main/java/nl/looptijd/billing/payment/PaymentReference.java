package nl.looptijd.billing.payment;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.validator.routines.checkdigit.CheckDigitException;
import org.apache.commons.validator.routines.checkdigit.IBANCheckDigit;

/**
 * The references by which bank entries are matched. An invoice's is its number as an ISO 11649
 * creditor reference, whose check digits work like an IBAN's.
 */
public final class PaymentReference {
  private static final Pattern OF_INVOICE = Pattern.compile("RF[0-9]{2}([0-9]{12})");
  private static final Pattern OF_REFUND = Pattern.compile("TB([0-9A-F]{16})([0-9A-F]{16})");
  private static final Pattern PUNCTUATION = Pattern.compile("[^0-9A-Z]");

  private PaymentReference() {}

  /** In groups of four, as it is printed. */
  public static String ofInvoice(long number) {
    String digits = String.format(Locale.ROOT, "%012d", number);
    try {
      String check = IBANCheckDigit.IBAN_CHECK_DIGIT.calculate("RF00" + digits);
      return "RF" + check + digits.replaceAll("(.{4})", " $1");
    } catch (CheckDigitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Short enough for the 35 characters of a transfer's end-to-end identifier. */
  public static String ofRefund(UUID refund) {
    return "TB" + compact(refund.toString());
  }

  /** The invoice numbers that a text names, however it is spaced, if their check digits hold. */
  public static List<Long> invoicesIn(String text) {
    return OF_INVOICE
        .matcher(compact(text))
        .results()
        .filter(found -> IBANCheckDigit.IBAN_CHECK_DIGIT.isValid(found.group()))
        .map(found -> Long.parseLong(found.group(1)))
        .distinct()
        .toList();
  }

  public static Optional<UUID> refundIn(String text) {
    return OF_REFUND
        .matcher(compact(text))
        .results()
        .map(
            found ->
                new UUID(
                    HexFormat.fromHexDigitsToLong(found.group(1)),
                    HexFormat.fromHexDigitsToLong(found.group(2))))
        .findFirst();
  }

  private static String compact(String text) {
    return PUNCTUATION.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("");
  }
}
