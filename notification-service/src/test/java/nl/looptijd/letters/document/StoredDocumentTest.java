package nl.looptijd.letters.document;

import static org.assertj.core.api.Assertions.assertThat;

import nl.looptijd.letters.Samples;
import nl.looptijd.store.Json;
import org.junit.jupiter.api.Test;

/** Issued letters are kept in this form for years, so it may not change by accident. */
class StoredDocumentTest {
  private static final String STORED =
      """
      {"language": "nl",
       "letterhead": {"name": "Proef Energie", "contact": ["Postbus 1, 9999 ZZ Proefdorp", "post@energie.example"], "footer": "Proef Energie · KvK 00000000"},
       "addressee": ["A. Proef", "Proefweg 1", "9999 ZZ Proefdorp"],
       "references": [{"label": "Datum", "value": "5 januari 2026"}],
       "title": "Proefbrief",
       "blocks": [
        {"block": "heading", "text": "Kop"},
        {"block": "paragraph", "text": "Alinea."},
        {"block": "note", "text": "Noot."},
        {"block": "quotation", "text": "Citaat."},
        {"block": "bullets", "items": ["Punt"]},
        {"block": "facts", "facts": [{"label": "Feit", "value": "waar"}]},
        {"block": "table", "columns": [{"title": "Post", "figures": false}, {"title": "Bedrag", "figures": true}],
         "rows": [["Levering", "€ 1,00"]], "totals": [["Totaal", "€ 1,21"]]},
        {"block": "highlight", "label": "Te betalen", "value": "€ 1,21"},
        {"block": "barChart", "title": "Verbruik", "bars": [{"label": "jan", "value": 10, "shown": "10"}, {"label": "feb", "value": -2, "shown": "-2"}]},
        {"block": "closing", "greeting": "Groet,", "signedBy": "Proef Energie"},
        {"block": "appendix", "title": "Bijlage"}]}
      """;

  @Test
  void everyBlockIsWrittenAndReadAsPinned() {
    assertThat(Json.STORED.readValue(STORED, Document.class)).isEqualTo(Samples.withEveryBlock());
    assertThat(Json.STORED.readTree(Json.STORED.writeValueAsString(Samples.withEveryBlock())))
        .isEqualTo(Json.STORED.readTree(STORED));
  }

  @Test
  void asTextATablesFiguresLineUp() {
    assertThat(PlainText.of(Samples.withEveryBlock()))
        .contains(
            "A. Proef\nProefweg 1\n",
            "Post       Bedrag\nLevering   € 1,00\nTotaal     € 1,21",
            "Te betalen: € 1,21");
  }
}
