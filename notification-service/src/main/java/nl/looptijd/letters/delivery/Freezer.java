package nl.looptijd.letters.delivery;

import java.util.List;
import nl.looptijd.letters.LetterId;
import nl.looptijd.letters.archive.LetterArchive;
import nl.looptijd.letters.writing.OwedLetter;
import nl.looptijd.store.contracts.ContractHistories;
import org.springframework.stereotype.Component;

/**
 * Commits the content of letters before their first attempt, so that a repeat is the same letter.
 */
@Component
class Freezer {
  private final ContractHistories histories;
  private final LetterArchive archive;

  Freezer(ContractHistories histories, LetterArchive archive) {
    this.histories = histories;
    this.archive = archive;
  }

  void freeze(List<LetterQueue.Entry> due, Round round) {
    List<LetterId> ids =
        due.stream().filter(entry -> !entry.frozen()).map(LetterQueue.Entry::id).toList();
    if (ids.isEmpty()) {
      return;
    }
    List<OwedLetter> owed = OwedLetter.among(ids, histories.recorded(LetterId.contractsOf(ids)));
    round.attempt(() -> togetherOrSingly(owed, round));
  }

  /** One letter that cannot be written must not hold up the others. */
  private boolean togetherOrSingly(List<OwedLetter> owed, Round round) {
    try {
      return archive.freeze(owed);
    } catch (RuntimeException failure) {
      owed.forEach(one -> round.attempt(() -> archive.freeze(List.of(one))));
      return false;
    }
  }
}
