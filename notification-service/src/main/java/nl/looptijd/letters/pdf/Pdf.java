package nl.looptijd.letters.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import nl.looptijd.letters.document.Document;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** A document as an A4 PDF with its fonts embedded. The same document gives the same bytes. */
public final class Pdf {
  private Pdf() {}

  public static byte[] of(Document document) {
    return of(document.title(), List.of(document));
  }

  /** One file for the printer, in which each document starts on a new page. */
  public static byte[] of(String title, List<Document> documents) {
    Fonts fonts = new Fonts();
    PDResources resources = new PDResources();
    try (PDDocument pdf = new PDDocument()) {
      long identity = 0;
      for (Document document : documents) {
        for (Canvas canvas : Typesetter.pagesOf(document, fonts)) {
          byte[] content = canvas.content();
          identity = 31 * identity + Arrays.hashCode(content);
          PDPage page = new PDPage(PDRectangle.A4);
          page.setResources(resources);
          page.setContents(new PDStream(new Deflated(content).stream()));
          pdf.addPage(page);
        }
      }
      resources.getCOSObject().setItem(COSName.FONT, fonts.dictionary());
      Document first = documents.get(0);
      pdf.setDocumentId(identity);
      pdf.getDocumentInformation().setTitle(title);
      pdf.getDocumentInformation().setAuthor(first.letterhead().name());
      pdf.getDocumentCatalog().setLanguage(first.language().locale().toLanguageTag());
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      pdf.save(file, CompressParameters.NO_COMPRESSION);
      return file.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
