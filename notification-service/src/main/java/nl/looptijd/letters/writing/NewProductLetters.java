package nl.looptijd.letters.writing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.contract.event.ChangeLapsed;
import nl.looptijd.contract.event.ContractConverted;
import nl.looptijd.contract.event.TermEndAnnounced;
import nl.looptijd.contract.fees.Fees;
import nl.looptijd.contract.history.Change;
import nl.looptijd.contract.terms.Terms;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Wording;

/** For a contract that goes on as the variable product (rules L3 and C5). */
final class NewProductLetters {
  private NewProductLetters() {}

  static Body conversion(Occasion on, ContractConverted converted) {
    Wording w = on.wording();
    LocalDate from = converted.from();
    Terms next = on.circumstances().terms().get(converted.product(), converted.termsVersion());
    Terms old = on.termsOn(from.minusDays(1));
    int graceDays = old.meterLoss() == null ? 0 : old.meterLoss().graceDays();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        w.paragraph("conversion." + converted.cause(), on.nameOf(old), on.nameOf(next), graceDays));
    blocks.addAll(newProduct(on, next, from, converted.fees()));
    for (Change change : on.contract().changes().all()) {
      Change.Fate fate = change.fate();
      if (fate != null && fate.cause() == ChangeLapsed.Cause.CONVERSION && fate.on().equals(from)) {
        blocks.add(
            w.paragraph(
                "conversion.lapsed", w.say("change." + change.kind()), change.effectiveDate()));
      }
    }
    blocks.add(w.paragraph("conversion.leave", Agreement.notice(on, next)));
    return Body.of(w.say("conversion.subject", on.nameOf(next)), blocks);
  }

  static Body termEnd(Occasion on, TermEndAnnounced announced) {
    Wording w = on.wording();
    LocalDate end = announced.termEndDate();
    // A letter that is issued late already knows that the fixed rates outlast the term.
    Period notice = requireNonNull(on.termsOn(end).fixedTerm()).notice();
    LocalDate from = DutchCalendar.later(end, DutchCalendar.firstDayAfter(on.issuedOn(), notice));
    Terms next = on.circumstances().terms().get(announced.product(), announced.termsVersion());
    List<Block> blocks = new ArrayList<>();
    blocks.add(w.paragraph("termEnd.intro", on.productOn(end), end, on.nameOf(next)));
    blocks.addAll(newProduct(on, next, from, announced.fees()));
    blocks.add(w.paragraph("termEnd.late", announced.lastNoticeDay()));
    blocks.add(w.heading("termEnd.choice"));
    blocks.add(w.paragraph("termEnd.leave", end, Agreement.notice(on, next)));
    return Body.of(w.say("termEnd.subject", end), blocks);
  }

  private static List<Block> newProduct(Occasion on, Terms terms, LocalDate from, Fees fees) {
    Wording w = on.wording();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Highlight(
            w.say("newProduct.from", on.nameOf(terms)), on.formats().date(from), null));
    blocks.add(w.heading("newProduct.fees"));
    blocks.addAll(new FeeTables(on, from).of(fees, terms));
    return blocks;
  }
}
