package nl.looptijd.contract.letters;

import nl.looptijd.contract.event.Channel;
import nl.looptijd.contract.event.LetterSent;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.history.Letter;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.Decision;

/** The mail server accepted a letter today, or its print batch was posted today (rule N1). */
public record RecordSent(int letter, Channel channel, String digest) implements ContractCommand {

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    Letter owed = Deliveries.letter(history, letter);
    return Deliveries.whileOwed(
        owed, new LetterSent(letter, owed.kind(), channel, now.today(), digest));
  }
}
