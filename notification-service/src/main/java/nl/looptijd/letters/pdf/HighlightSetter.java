package nl.looptijd.letters.pdf;

import java.util.List;
import nl.looptijd.letters.document.Block;

/** Draws a tinted band, with the label to the left and the value, large, to the right. */
final class HighlightSetter {
  private static final float INDENT = 13;
  private static final float PADDING = 9;

  private HighlightSetter() {}

  static void set(Block.Highlight highlight, Flow flow) {
    List<String> value = Lines.of(highlight.value(), Style.AMOUNT, Flow.WIDTH / 2);
    float left = Flow.LEFT + INDENT;
    float width =
        Flow.WIDTH - 3 * INDENT - value.stream().map(Style.AMOUNT::width).reduce(0f, Math::max);
    String note = highlight.note();
    float words =
        Lines.of(highlight.label(), Style.STRONG, width).size() * Style.STRONG.leading()
            + (note == null
                ? 0
                : Lines.of(note, Style.SMALL, width).size() * Style.SMALL.leading());
    float figures = value.size() * Style.AMOUNT.leading();
    float height = Math.max(words, figures) + 2 * PADDING;
    flow.space(2);
    float top = flow.take(height);
    Canvas page = flow.page();
    page.box(Ink.TINT, Flow.LEFT, top, Flow.WIDTH, height);
    page.box(Ink.ACCENT, Flow.LEFT, top, 3, height);
    float under =
        page.paragraph(highlight.label(), Style.STRONG, left, top + (height - words) / 2, width);
    float y = top + (height - figures) / 2;
    for (String line : value) {
      page.textEndingAt(line, Style.AMOUNT, Flow.RIGHT - INDENT, y);
      y += Style.AMOUNT.leading();
    }
    if (note != null) {
      page.paragraph(note, Style.SMALL, left, under, width);
    }
    flow.space(2);
  }
}
