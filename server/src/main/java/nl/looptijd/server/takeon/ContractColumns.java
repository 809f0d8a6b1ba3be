package nl.looptijd.server.takeon;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import nl.looptijd.contract.connection.Capacity;
import nl.looptijd.contract.connection.Ean;
import nl.looptijd.contract.connection.UnmeteredUse;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.fees.FeeComponent;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.money.Money;
import nl.looptijd.contract.money.UnitRate;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.server.contracts.ConnectionRequest;
import nl.looptijd.server.contracts.OrderRequest;
import nl.looptijd.server.customers.CustomerRequest;
import nl.looptijd.tables.Row;
import nl.looptijd.vault.person.Address;
import nl.looptijd.vault.person.Iban;
import nl.looptijd.vault.person.Language;
import nl.looptijd.vault.person.Person;

/** The columns of a portfolio file that are a sign-up's fields. */
final class ContractColumns {
  private static final List<FeeComponent> RATES =
      Arrays.stream(FeeComponent.values())
          .filter(component -> component != FeeComponent.FEED_IN_SCALES)
          .toList();

  private ContractColumns() {}

  static Person person(NamedCells cells) {
    return new CustomerRequest(
            cells.required("name", Row::text),
            cells.optional("email", Row::text),
            cells.optional("consumer", Row::yesOrNo),
            cells.choice("language", Language.class),
            cells.optional("birthDate", Row::date),
            cells.optional("phone", Row::text),
            cells.parsed("iban", Iban::new),
            cells.optional("kvkNumber", Row::text),
            null)
        .toPerson();
  }

  static OrderRequest order(NamedCells cells) {
    return new OrderRequest(
        cells.required("product", Row::text).toLowerCase(Locale.ROOT),
        cells.requiredNumber("expectedAnnualVolume", Volume::new),
        connection(cells),
        cells.required("startDate", Row::date),
        null,
        null,
        fees(cells),
        cells.number("expectedAnnualFeedIn", Volume::new),
        cells.number("termMonths", ContractColumns::whole),
        cells.number("noticeDays", ContractColumns::whole),
        cells.choice("paymentMethod", ContractSigned.PaymentMethod.class),
        null,
        cells.number("instalmentInclVat", Money::new),
        null);
  }

  private static ConnectionRequest connection(NamedCells cells) {
    return new ConnectionRequest(
        cells.required("ean", (row, column) -> row.parsed(column, ContractColumns::ean)),
        new Address(
            cells.required("street", Row::text),
            cells.required("houseNumber", Row::text),
            cells.required("postcode", Row::text),
            cells.required("city", Row::text)),
        cells.required("capacity", (row, column) -> row.parsed(column, ContractColumns::capacity)),
        cells.optional("smartMeter", Row::yesOrNo),
        cells.optional("consent", Row::yesOrNo),
        null,
        cells.optional("feedIn", Row::yesOrNo),
        cells.optional("gridOperator", Row::text),
        cells.number("gridFee", UnitRate::new),
        cells.optional("gridArea", Row::text),
        cells.optional("profile", Row::text),
        cells.optional("temperatureCorrected", Row::yesOrNo),
        cells.number("altitudeFactor", factor -> factor),
        cells.optional("taxReduction", Row::yesOrNo),
        cells.choice("unmetered", UnmeteredUse.class));
  }

  static Fees fees(NamedCells cells) {
    Fees fees = Fees.NONE;
    for (FeeComponent component : RATES) {
      UnitRate rate = cells.number(component.field(), UnitRate::new);
      fees = rate == null ? fees : fees.with(component, rate);
    }
    return fees;
  }

  static Ean ean(String text) {
    if (text.toUpperCase(Locale.ROOT).contains("E+")) {
      throw new IllegalArgumentException(
          "was rounded by a spreadsheet; format the column as text and export it again");
    }
    return new Ean(text);
  }

  private static int whole(BigDecimal value) {
    try {
      return value.intValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("is not a whole number", e);
    }
  }

  private static Capacity capacity(String text) {
    try {
      return new Capacity(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("is not a capacity, which " + e.getMessage(), e);
    }
  }
}
