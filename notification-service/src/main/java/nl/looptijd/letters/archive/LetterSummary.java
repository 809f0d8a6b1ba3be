package nl.looptijd.letters.archive;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.event.Channel;
import nl.looptijd.contract.event.LetterKind;
import nl.looptijd.contract.history.Letter;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.letters.LetterId;
import org.jspecify.annotations.Nullable;

/**
 * A letter and how its delivery went, without its content.
 *
 * @param channel how it was sent, once it is
 * @param erased its addressee was erased, so it can no longer be read or sent
 */
public record LetterSummary(
    LetterId id,
    LetterKind kind,
    Letter.Status status,
    LocalDate issuedOn,
    LocalDate deadline,
    @Nullable LocalDate sentOn,
    @Nullable Channel channel,
    boolean erased,
    List<Letter.Attempt> attempts) {

  static LetterSummary of(ContractId contract, Letter letter, boolean erased) {
    return new LetterSummary(
        new LetterId(contract, letter.number()),
        letter.kind(),
        erased && letter.stillOwed() ? Letter.Status.CANCELLED : letter.status(),
        letter.issuedOn(),
        letter.deadline(),
        letter.sentOn().orElse(null),
        letter
            .sentOn()
            .flatMap(sent -> letter.lastAttempt())
            .map(Letter.Attempt::channel)
            .orElse(null),
        erased,
        letter.attempts());
  }
}
