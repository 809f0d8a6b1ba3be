package nl.looptijd.contract.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/** A contract's number, which is also the identifier of its event stream. */
public record ContractId(@JsonValue UUID value) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public ContractId {}

  public static ContractId random() {
    return new ContractId(UUID.randomUUID());
  }

  /** Text that is no identifier names no contract. */
  public static ContractId of(String text) {
    return new ContractId(Identifiers.parse("contract", text));
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
