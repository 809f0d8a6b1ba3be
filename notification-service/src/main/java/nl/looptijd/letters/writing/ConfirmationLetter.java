package nl.looptijd.letters.writing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.event.ContractSigned;
import nl.looptijd.contract.money.Volume;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Wording;

/** Confirms a new contract (rules S1, S3, S4 and S10). */
final class ConfirmationLetter {
  private ConfirmationLetter() {}

  static Body write(Occasion on) {
    Wording w = on.wording();
    ContractSigned signed = on.contract().signed();
    LocalDate start = signed.startDate();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        w.paragraph("confirmation.intro", on.supplier().name(), signed.signedOn(), on.commodity()));
    blocks.add(new Block.Highlight(w.say("confirmation.start"), on.formats().date(start), null));
    blocks.add(w.heading("contract"));
    blocks.add(facts(on, signed));
    blocks.addAll(Agreement.fees(on, start));
    if (signed.deposit() != null && signed.deposit().signum() > 0) {
      blocks.add(w.heading("deposit"));
      blocks.add(
          w.paragraph("confirmation.deposit", signed.deposit(), start, on.supplier().iban()));
    }
    if (signed.termMonths() != null) {
      blocks.add(w.heading("confirmation.leavingEarly"));
      blocks.add(w.paragraph("confirmation.exitFee"));
    }
    blocks.add(w.heading("confirmation.coolingOff"));
    String early =
        signed.earlyStart() && !start.isAfter(signed.coolingOffLastDay())
            ? " " + w.say("confirmation.earlyStart")
            : "";
    blocks.add(
        new Block.Paragraph(w.say("confirmation.withdraw", signed.coolingOffLastDay()) + early));
    return new Body(w.say("confirmation.subject", on.commodity()), blocks, withdrawalForm(on));
  }

  private static Block facts(Occasion on, ContractSigned signed) {
    Wording w = on.wording();
    List<Block.Fact> facts = new ArrayList<>(Agreement.facts(on, signed.startDate()));
    if (signed.termMonths() != null) {
      String key = signed.termMonths() == 1 ? "term.month" : "term.months";
      facts.set(
          1,
          w.fact(
              "term", w.say(key, signed.termMonths(), on.contract().termEndDate().orElseThrow())));
    }
    Agreement.instalment(on).ifPresent(facts::add);
    facts.add(w.fact("expectedVolume", on.volume(signed.expectedAnnualVolume())));
    if (!signed.expectedAnnualFeedIn().equals(Volume.ZERO)) {
      facts.add(w.fact("expectedFeedIn", on.volume(signed.expectedAnnualFeedIn())));
    }
    if (signed.replaces() != null) {
      facts.add(w.fact("confirmation.replaces", signed.replaces()));
    }
    return new Block.Facts(facts);
  }

  private static List<Block> withdrawalForm(Occasion on) {
    Wording w = on.wording();
    SupplierDetails to = on.supplier();
    String blank = ".".repeat(70);
    return List.of(
        new Block.Appendix(w.say("form.title")),
        w.paragraph("form.use", to.name(), to.address(), to.city(), to.email()),
        w.paragraph("form.statement", on.commodity(), on.contract().signed().signedOn()),
        Block.Facts.of(
            w.fact("reference.contract", on.contract().id()),
            w.fact("form.name", on.addressee().name()),
            w.fact("reference.address", on.addressOf(on.contract().supplies().last()))),
        Block.Facts.of(w.fact("reference.date", blank)),
        Block.Facts.of(w.fact("form.signature", blank)));
  }
}
