package nl.looptijd.letters.pdf;

/** The kinds of type on a page. Sizes are in points. */
enum Style {
  BRAND(true, 16, 20, Ink.ACCENT),
  TITLE(true, 14, 18, Ink.ACCENT),
  AMOUNT(true, 14, 18, Ink.ACCENT),
  HEADING(true, 10.5f, 14, Ink.ACCENT),
  ADDRESS(false, 10, 13.5f, Ink.TEXT),
  BODY(false, 9.5f, 13.5f, Ink.TEXT),
  STRONG(true, 9.5f, 13.5f, Ink.TEXT),
  LABEL(false, 9, 12.5f, Ink.MUTED),
  CELL(false, 9, 12.5f, Ink.TEXT),
  TOTAL(true, 9, 12.5f, Ink.TEXT),
  COLUMN(true, 8, 11, Ink.ACCENT),
  REFERENCE(false, 8, 11.5f, Ink.TEXT),
  SMALL(false, 8, 11.5f, Ink.MUTED),
  TINY(false, 7, 9.5f, Ink.MUTED);

  private final boolean bold;
  private final float size;
  private final float leading;
  private final Ink ink;

  Style(boolean bold, float size, float leading, Ink ink) {
    this.bold = bold;
    this.size = size;
    this.leading = leading;
    this.ink = ink;
  }

  Typeface face() {
    return bold ? Typeface.BOLD : Typeface.REGULAR;
  }

  float size() {
    return size;
  }

  /** The height of a line. */
  float leading() {
    return leading;
  }

  Ink ink() {
    return ink;
  }

  float width(int character) {
    return face().width(character) * size / 1000;
  }

  float width(String text) {
    float width = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      width += width(text.codePointAt(at));
    }
    return width;
  }
}
