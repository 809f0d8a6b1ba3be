package nl.looptijd.letters.writing;

import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.event.ConsentWithdrawn;
import nl.looptijd.contract.event.ContractCancelled;
import nl.looptijd.contract.event.ContractEvent;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.event.ContractWithdrawn;
import nl.looptijd.contract.event.CorrectionApproved;
import nl.looptijd.contract.event.CorrectionProposed;
import nl.looptijd.contract.event.MeterOutageReported;
import nl.looptijd.contract.event.RecordedEvent;
import nl.looptijd.contract.history.Contract;
import nl.looptijd.contract.history.Supply;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Characters;
import nl.looptijd.letters.document.Wording;

/** Says what was put right (rule K1). The agent's reason stays out: it may name someone else. */
final class CorrectionLetter {
  private CorrectionLetter() {}

  static Body write(Occasion on, CorrectionApproved approved) {
    Wording w = on.wording();
    Contract contract = on.contract();
    CorrectionProposed fix = contract.corrections().numbered(approved.correction()).proposal();
    RecordedEvent mistake = contract.history().events().get(fix.event());
    List<Block> blocks = new ArrayList<>();
    blocks.add(w.paragraph("correction.intro"));
    blocks.add(w.heading("correction.what"));
    if (mistake.event() instanceof ContractSigned) {
      blocks.addAll(mended(on, fix));
    } else {
      blocks.add(
          w.paragraph(
              "correction.struckOut",
              mistake.businessDate(),
              w.say("correction.event." + subject(mistake.event()))));
    }
    blocks.add(w.heading("correction.now"));
    blocks.add(new Block.Facts(Agreement.facts(on, on.issuedOn())));
    if (fix.fees() == null) {
      blocks.addAll(Agreement.fees(on, on.issuedOn()));
    }
    blocks.add(w.paragraph("correction.statements"));
    return Body.of(w.say("correction.subject"), blocks);
  }

  private static List<Block> mended(Occasion on, CorrectionProposed fix) {
    Wording w = on.wording();
    Contract before = on.contract().history().through(on.letter().number() - 1).contract();
    List<Block> blocks = new ArrayList<>();
    if (fix.startDate() != null) {
      blocks.add(w.paragraph("correction.startDate", fix.startDate(), before.startDate()));
    }
    if (fix.connection() != null) {
      Supply first = on.contract().supplies().all().get(0);
      blocks.add(
          w.paragraph(
              "correction.connection", on.eanOf(first), Characters.oneLine(on.addressOf(first))));
    }
    if (fix.fees() != null) {
      blocks.add(w.paragraph("correction.fees"));
      blocks.add(
          new FeeTables(on, on.contract().startDate())
              .comparing(before.signed().fees(), fix.fees()));
    }
    return blocks;
  }

  private static String subject(ContractEvent mistake) {
    if (mistake instanceof ContractWithdrawn) {
      return "withdrawal";
    } else if (mistake instanceof ContractCancelled) {
      return "cancellation";
    } else if (mistake instanceof MeterOutageReported) {
      return "outage";
    }
    return mistake instanceof ConsentWithdrawn ? "consent" : "other";
  }
}
