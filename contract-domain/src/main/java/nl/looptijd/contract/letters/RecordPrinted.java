package nl.looptijd.contract.letters;

import nl.looptijd.contract.event.LetterPrinted;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.Decision;

/** A letter was written to a print batch (rule N1). */
public record RecordPrinted(int letter, String batch) implements ContractCommand {

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    return Deliveries.whileOwed(
        Deliveries.letter(history, letter), new LetterPrinted(letter, batch));
  }
}
