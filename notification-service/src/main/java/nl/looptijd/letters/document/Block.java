package nl.looptijd.letters.document;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a document. All its text is plain. Issued letters are stored under these names. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "block")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Block.Heading.class, name = "heading"),
  @JsonSubTypes.Type(value = Block.Paragraph.class, name = "paragraph"),
  @JsonSubTypes.Type(value = Block.Note.class, name = "note"),
  @JsonSubTypes.Type(value = Block.Quotation.class, name = "quotation"),
  @JsonSubTypes.Type(value = Block.Bullets.class, name = "bullets"),
  @JsonSubTypes.Type(value = Block.Facts.class, name = "facts"),
  @JsonSubTypes.Type(value = Block.Table.class, name = "table"),
  @JsonSubTypes.Type(value = Block.Highlight.class, name = "highlight"),
  @JsonSubTypes.Type(value = Block.BarChart.class, name = "barChart"),
  @JsonSubTypes.Type(value = Block.Closing.class, name = "closing"),
  @JsonSubTypes.Type(value = Block.Appendix.class, name = "appendix")
})
public sealed interface Block {

  /** Stays on the page of what follows it. */
  record Heading(String text) implements Block {}

  /** Running text. Its line breaks are kept. */
  record Paragraph(String text) implements Block {}

  /** Small print, such as what a table's amounts include. */
  record Note(String text) implements Block {}

  /** Text that someone typed, set apart and given as it is. */
  record Quotation(String text) implements Block {}

  /** A list. */
  record Bullets(List<String> items) implements Block {}

  /** A label and its value. */
  record Fact(String label, String value) {}

  /** Labels and values, one under the other. */
  record Facts(List<Fact> facts) implements Block {
    public static Facts of(Fact... facts) {
      return new Facts(List.of(facts));
    }
  }

  /** A column of a table. Figures stand to the right. */
  record Column(String title, boolean figures) {
    public static Column text(String title) {
      return new Column(title, false);
    }

    public static Column figures(String title) {
      return new Column(title, true);
    }
  }

  /**
   * A table, whose titles are repeated on every page that it runs over.
   *
   * @param totals rows under a rule, the last of them in bold; may be empty
   */
  record Table(List<Column> columns, List<List<String>> rows, List<List<String>> totals)
      implements Block {
    public Table {
      int width = columns.size();
      if (Stream.concat(rows.stream(), totals.stream()).anyMatch(row -> row.size() != width)) {
        throw new IllegalArgumentException("Every row needs " + width + " cells.");
      }
    }

    public static Table of(List<Column> columns, List<List<String>> rows) {
      return new Table(columns, rows, List.of());
    }
  }

  /** The one amount or date that the reader must not miss. */
  record Highlight(String label, String value, @Nullable String note) implements Block {}

  /** One bar: its size, and that size as the reader sees it. */
  record Bar(String label, BigDecimal value, String shown) {}

  /** Upright bars, such as the use in each month. Up to about 24 fit with their labels. */
  record BarChart(String title, List<Bar> bars) implements Block {}

  /** The end of a letter. */
  record Closing(String greeting, String signedBy) implements Block {}

  /** Starts a new page under a title of its own. */
  record Appendix(String title) implements Block {}
}
