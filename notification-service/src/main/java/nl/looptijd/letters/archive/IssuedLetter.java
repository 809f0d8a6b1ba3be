package nl.looptijd.letters.archive;

import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.letters.LetterId;
import nl.looptijd.letters.document.Document;
import nl.looptijd.letters.document.PlainText;
import nl.looptijd.letters.pdf.Pdf;

/**
 * A letter's content, which never changes once it is frozen.
 *
 * @param digest of that content, keyed with the addressee's secret
 */
public record IssuedLetter(
    LetterId id, CustomerId addressee, Document document, String digest, String messageId) {

  public String text() {
    return PlainText.of(document);
  }

  public byte[] pdf() {
    return Pdf.of(document);
  }

  public String fileName() {
    return id + ".pdf";
  }
}
