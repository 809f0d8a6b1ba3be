package nl.looptijd.billing.letter;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import nl.looptijd.billing.complaint.AnswerComplaint;
import nl.looptijd.billing.event.ComplaintAnswered;
import nl.looptijd.billing.event.ComplaintFiled;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Wording;
import nl.looptijd.letters.writing.Body;

/** The answer to a complaint, and where the customer can go next (rule D5). */
record ComplaintLetter(Writing writing, ComplaintAnswered answer) {

  Body body() {
    Wording words = writing.words();
    ComplaintFiled complaint = AnswerComplaint.complaint(answer.complaintId(), writing.account());
    List<Block> blocks = new ArrayList<>();
    blocks.add(words.paragraph("complaint.intro", complaint.filedOn()));
    blocks.add(writing.quote(answer.answer()));
    if (complaint.invoiceId() != null) {
      long number = writing.account().invoice(complaint.invoiceId()).number();
      blocks.add(words.paragraph("complaint.invoice", number));
    }
    blocks.add(words.heading("complaint.disagree"));
    LocalDate lastDay = answer.committeeLastDay();
    blocks.add(
        lastDay == null
            ? words.paragraph("complaint.consumer")
            : words.paragraph("complaint.business", lastDay));
    return Body.of(words.say("complaint.subject"), blocks);
  }
}
