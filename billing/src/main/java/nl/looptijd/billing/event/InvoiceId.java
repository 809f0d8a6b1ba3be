package nl.looptijd.billing.event;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;
import nl.looptijd.contract.identity.Identifiers;

/** Identifies an invoice in the API. Customers know it by its number. */
public record InvoiceId(@JsonValue UUID value) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public InvoiceId {}

  public static InvoiceId random() {
    return new InvoiceId(UUID.randomUUID());
  }

  /** Text that is no identifier names no invoice. */
  public static InvoiceId of(String text) {
    return new InvoiceId(Identifiers.parse("invoice", text));
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
