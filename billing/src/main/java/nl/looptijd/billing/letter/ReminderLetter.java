package nl.looptijd.billing.letter;

import java.util.ArrayList;
import java.util.List;
import nl.looptijd.billing.collection.ReminderTerm;
import nl.looptijd.billing.event.InvoiceIssued;
import nl.looptijd.billing.event.ReminderIssued;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Formats;
import nl.looptijd.letters.document.Wording;
import nl.looptijd.letters.writing.Body;

/**
 * The letter that has to go before any costs (BW 6:96). It gives its term as a length from the day
 * after receipt, not as a date, so it stays true however late or by whichever channel it arrives.
 */
record ReminderLetter(Writing writing, ReminderIssued reminder) {

  Body body() {
    Wording words = writing.words();
    Formats formats = words.formats();
    List<List<String>> rows = new ArrayList<>();
    for (ReminderIssued.Item item : reminder.items()) {
      InvoiceIssued invoice = writing.account().invoice(item.invoiceId());
      rows.add(
          List.of(
              words.say("invoice.subject", writing.nameOf(invoice), invoice.number()),
              formats.date(invoice.dueDate()),
              formats.amount(item.principal())));
    }
    InvoiceIssued oldest = writing.account().invoice(reminder.items().get(0).invoiceId());
    String total = formats.amount(reminder.principal());
    return Body.of(
        words.say("reminder.subject"),
        List.of(
            new Block.Highlight(
                words.say("reminder.open"), total, words.say("reminder.term", ReminderTerm.DAYS)),
            words.paragraph("reminder.intro"),
            new Block.Table(
                Tables.columns(words, "column.invoice", "column.dueDate", "column.open"),
                rows,
                List.of(List.of(words.say("total"), "", total))),
            words.paragraph("reminder.pay", reminder.principal(), ReminderTerm.DAYS),
            writing.bankDetails(oldest),
            words.heading("reminder.lateTitle"),
            words.paragraph(
                "reminder.late", reminder.costs(), writing.rates().percentOn(writing.day())),
            words.paragraph("reminder.help")));
  }
}
