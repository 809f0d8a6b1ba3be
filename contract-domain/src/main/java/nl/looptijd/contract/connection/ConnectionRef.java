package nl.looptijd.contract.connection;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/** Stands for one customer's EAN and address, which the vault keeps. */
public record ConnectionRef(@JsonValue UUID value) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public ConnectionRef {}

  public static ConnectionRef random() {
    return new ConnectionRef(UUID.randomUUID());
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
