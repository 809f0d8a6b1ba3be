package nl.looptijd.letters;

import java.math.BigDecimal;
import java.util.List;
import nl.looptijd.letters.document.Block;
import nl.looptijd.letters.document.Document;
import nl.looptijd.letters.document.Letterhead;
import nl.looptijd.vault.person.Language;

/** Made-up documents. */
public final class Samples {
  private static final Letterhead SENDER =
      new Letterhead(
          "Proef Energie",
          List.of("Postbus 1, 9999 ZZ Proefdorp", "post@energie.example"),
          "Proef Energie · KvK 00000000");

  private Samples() {}

  public static Document to(String name, Block... blocks) {
    return new Document(
        Language.NL,
        SENDER,
        List.of(name, "Proefweg 1", "9999 ZZ Proefdorp"),
        List.of(new Block.Fact("Datum", "5 januari 2026")),
        "Proefbrief",
        List.of(blocks));
  }

  public static Document withEveryBlock() {
    return to(
        "A. Proef",
        new Block.Heading("Kop"),
        new Block.Paragraph("Alinea."),
        new Block.Note("Noot."),
        new Block.Quotation("Citaat."),
        new Block.Bullets(List.of("Punt")),
        Block.Facts.of(new Block.Fact("Feit", "waar")),
        new Block.Table(
            List.of(Block.Column.text("Post"), Block.Column.figures("Bedrag")),
            List.of(List.of("Levering", "€ 1,00")),
            List.of(List.of("Totaal", "€ 1,21"))),
        new Block.Highlight("Te betalen", "€ 1,21", null),
        new Block.BarChart(
            "Verbruik",
            List.of(
                new Block.Bar("jan", BigDecimal.TEN, "10"),
                new Block.Bar("feb", BigDecimal.valueOf(-2), "-2"))),
        new Block.Closing("Groet,", "Proef Energie"),
        new Block.Appendix("Bijlage"));
  }
}
