package nl.looptijd.letters.writing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.event.HolderChanged;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Wording;

/** Welcomes a contract's new holder (rule M6). It says nothing of the one before. */
final class TransferLetter {
  private TransferLetter() {}

  static Body write(Occasion on, HolderChanged changed) {
    Wording w = on.wording();
    LocalDate from = changed.from();
    List<Block> blocks = new ArrayList<>();
    if (changed.cause() == HolderChanged.Cause.DEATH) {
      blocks.add(w.paragraph("transfer.condolence"));
    }
    blocks.add(w.paragraph("transfer.intro", on.commodity()));
    blocks.add(new Block.Highlight(w.say("transfer.from"), on.formats().date(from), null));
    blocks.add(w.heading("contract"));
    List<Block.Fact> facts = new ArrayList<>(Agreement.facts(on, from));
    Agreement.instalment(on).ifPresent(facts::add);
    blocks.add(new Block.Facts(facts));
    blocks.addAll(Agreement.fees(on, from));
    blocks.addAll(Agreement.changesToCome(on, from));
    return Body.of(w.say("transfer.subject", on.commodity()), blocks);
  }
}
