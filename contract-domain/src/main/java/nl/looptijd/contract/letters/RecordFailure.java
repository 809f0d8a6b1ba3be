package nl.looptijd.contract.letters;

import nl.looptijd.contract.event.Channel;
import nl.looptijd.contract.event.LetterDeliveryFailed;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.contract.history.Letter;
import nl.looptijd.contract.rules.Circumstances;
import nl.looptijd.contract.rules.ContractCommand;
import nl.looptijd.contract.rules.ContractRefusal;
import nl.looptijd.contract.rules.Decision;

/** An e-mail was deferred or refused, or one that counted as sent has bounced (rule N2). */
public record RecordFailure(int letter, LetterDeliveryFailed.Failure failure)
    implements ContractCommand {

  @Override
  public Decision decide(ContractHistory history, Circumstances now) {
    Letter known = Deliveries.letter(history, letter);
    LetterDeliveryFailed failed = new LetterDeliveryFailed(letter, Channel.EMAIL, failure);
    if (failure != LetterDeliveryFailed.Failure.BOUNCED) {
      return Deliveries.whileOwed(known, failed);
    }
    boolean mailed =
        known
            .lastAttempt()
            .filter(
                last -> last.outcome() == Letter.Outcome.SENT && last.channel() == Channel.EMAIL)
            .isPresent();
    return mailed
        ? Decision.accept(failed)
        : Decision.refuse(
            ContractRefusal.LETTER_NOT_MAILED.under(
                Deliveries.ARTICLE, "Only a letter that went by e-mail can bounce."));
  }
}
