package nl.looptijd.letters.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A document as text. Paragraphs are not wrapped, so a search finds any sentence whole. */
public final class PlainText {
  private PlainText() {}

  public static String of(Document document) {
    Letterhead sender = document.letterhead();
    Stream<String> top =
        Stream.of(
            sender.name() + "\n" + String.join("\n", sender.contact()),
            String.join("\n", document.addressee()),
            facts(document.references()),
            underlined(document.title(), "="));
    return Stream.of(top, document.blocks().stream().map(PlainText::of), Stream.of(sender.footer()))
        .flatMap(parts -> parts)
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static String of(Block block) {
    if (block instanceof Block.Heading heading) {
      return underlined(heading.text(), "-");
    } else if (block instanceof Block.Paragraph paragraph) {
      return paragraph.text();
    } else if (block instanceof Block.Note note) {
      return note.text();
    } else if (block instanceof Block.Quotation quotation) {
      return quotation.text();
    } else if (block instanceof Block.Bullets bullets) {
      return lines(bullets.items().stream().map(item -> "- " + item));
    } else if (block instanceof Block.Facts facts) {
      return facts(facts.facts());
    } else if (block instanceof Block.Table table) {
      return table(table);
    } else if (block instanceof Block.Highlight highlight) {
      String note = highlight.note() == null ? "" : "\n" + highlight.note();
      return highlight.label() + ": " + highlight.value() + note;
    } else if (block instanceof Block.BarChart chart) {
      Stream<String> bars = chart.bars().stream().map(bar -> bar.label() + ": " + bar.shown());
      return chart.title() + "\n" + lines(bars);
    } else if (block instanceof Block.Closing closing) {
      return closing.greeting() + "\n" + closing.signedBy();
    }
    return underlined(((Block.Appendix) block).title(), "=");
  }

  private static String facts(List<Block.Fact> facts) {
    return lines(facts.stream().map(f -> f.label() + ": " + Characters.oneLine(f.value())));
  }

  private static String table(Block.Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(Block.Column::title).toList());
    rows.addAll(table.rows());
    rows.addAll(table.totals());
    List<String> formats = new ArrayList<>();
    for (Block.Column column : table.columns()) {
      int at = formats.size();
      int width = rows.stream().mapToInt(row -> row.get(at).length()).reduce(1, Math::max);
      formats.add((column.figures() ? "%" : "%-") + width + "s");
    }
    String format = String.join("   ", formats);
    return lines(
        rows.stream()
            .map(row -> row.stream().map(Characters::oneLine).toArray())
            .map(cells -> format.formatted(cells).stripTrailing()));
  }

  private static String underlined(String text, String line) {
    return text + "\n" + line.repeat(text.length());
  }

  private static String lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }
}
