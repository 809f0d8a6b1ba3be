package nl.looptijd.billing.bank;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.money.Money;
import nl.looptijd.vault.person.Iban;

/** Reads the simple types of ISO 20022, and names the line of a value that is wrong. */
final class CamtValues {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]{1,18}(\\.[0-9]{0,18})?|\\.[0-9]{1,18})");

  private CamtValues() {}

  static Money euros(XmlElement amount) {
    requireEuro(amount, amount.currency().orElseThrow(() -> amount.wrong("has no currency")));
    if (!DECIMAL.matcher(amount.text()).matches()) {
      throw amount.wrong("is not an amount such as 1234.56");
    }
    try {
      Money money = Money.of(amount.text());
      if (money.signum() < 0) {
        throw amount.wrong("is negative; CdtDbtInd gives the direction");
      }
      return money;
    } catch (IllegalArgumentException tooPrecise) {
      throw amount.wrong(String.valueOf(tooPrecise.getMessage()));
    }
  }

  static void requireEuro(XmlElement place, String currency) {
    if (!currency.strip().equals("EUR")) {
      throw place.wrong("is in the currency %.10s; only EUR can be booked".formatted(currency));
    }
  }

  static boolean isCredit(XmlElement indicator) {
    return switch (indicator.text()) {
      case "CRDT" -> true;
      case "DBIT" -> false;
      default -> throw indicator.wrong("is neither CRDT nor DBIT");
    };
  }

  /** The amount of an entry or balance, below zero for a debit. */
  static Money signed(XmlElement parent) {
    Money amount = euros(parent.require("Amt"));
    return isCredit(parent.require("CdtDbtInd")) ? amount : amount.negate();
  }

  /** From a choice of {@code Dt} or {@code DtTm}. An instant counts on its Dutch date. */
  static LocalDate date(XmlElement choice) {
    XmlElement value = choice.require("Dt", "DtTm");
    try {
      LocalDate date =
          value.name().equals("Dt")
              ? LocalDate.parse(value.text(), DateTimeFormatter.ISO_DATE)
              : ZonedDateTime.parse(
                      value.text(), DateTimeFormatter.ISO_DATE_TIME.withZone(DutchCalendar.ZONE))
                  .withZoneSameInstant(DutchCalendar.ZONE)
                  .toLocalDate();
      if (date.getYear() < 2000 || date.getYear() > 2199) {
        throw value.wrong("lies outside the years 2000 to 2199");
      }
      return date;
    } catch (DateTimeException e) {
      throw value.wrong("is not a date such as 2026-03-02");
    }
  }

  static Iban iban(XmlElement number) {
    try {
      return new Iban(number.text());
    } catch (IllegalArgumentException wrong) {
      throw number.wrong(String.valueOf(wrong.getMessage()));
    }
  }
}
