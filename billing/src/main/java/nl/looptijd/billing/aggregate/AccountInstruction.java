package nl.looptijd.billing.aggregate;

import java.util.UUID;
import nl.looptijd.billing.account.Account;
import nl.looptijd.billing.account.AccountCommand;
import nl.looptijd.contract.identity.CustomerId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A command on its way to an account, with who gave it. */
public record AccountInstruction(CustomerId customerId, String actor, AccountCommand command) {
  @TargetAggregateIdentifier
  public UUID stream() {
    return Account.streamOf(customerId);
  }
}
