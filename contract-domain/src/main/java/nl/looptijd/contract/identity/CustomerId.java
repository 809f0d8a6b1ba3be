package nl.looptijd.contract.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/** Stands for a person or business, whose details the vault keeps. */
public record CustomerId(@JsonValue UUID value) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public CustomerId {}

  public static CustomerId random() {
    return new CustomerId(UUID.randomUUID());
  }

  /** Text that is no identifier names no customer. */
  public static CustomerId of(String text) {
    return new CustomerId(Identifiers.parse("customer", text));
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
