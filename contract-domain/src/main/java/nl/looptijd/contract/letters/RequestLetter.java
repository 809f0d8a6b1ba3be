package nl.looptijd.contract.letters;

import java.time.LocalDate;
import nl.looptijd.contract.event.LetterKind;
import nl.looptijd.contract.event.LetterRequested;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.Decision;

/** Another module owes a letter on this contract. Asking twice gives one letter. */
public record RequestLetter(
    LetterKind kind, String reference, CustomerId customerId, LocalDate deadline)
    implements ContractCommand {

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    boolean known =
        history
            .contract()
            .all(LetterRequested.class)
            .anyMatch(asked -> asked.kind() == kind && asked.reference().equals(reference));
    return known
        ? Decision.NOTHING_TO_DO
        : Decision.accept(new LetterRequested(kind, reference, customerId, deadline));
  }
}
