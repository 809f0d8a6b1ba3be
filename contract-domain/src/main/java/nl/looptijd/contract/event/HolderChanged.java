package nl.looptijd.contract.event;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.connection.ConnectionRef;
import nl.looptijd.contract.identity.CustomerId;

/** The contract passes to another customer, who gets their own reference to each connection. */
@StoredAs("HolderChanged")
public record HolderChanged(
    LocalDate from, CustomerId customerId, boolean consumer, Cause cause, List<Handover> handovers)
    implements ContractEvent {
  /** Why. */
  public enum Cause {
    DEATH,
    DIVORCE,
    TAKEOVER
  }

  /** One supply that ends, and the connection of the one that follows it. */
  public record Handover(int supply, ConnectionRef connection) {}
}
