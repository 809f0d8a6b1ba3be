package nl.looptijd.letters.pdf;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Tells a PDF reader which text each code stands for, so that it can be searched and copied. */
final class UnicodeMap {
  private static final int MAX_PER_SECTION = 100;
  private static final HexFormat HEX = HexFormat.of();
  private static final String FRAME =
      """
      /CIDInit /ProcSet findresource begin
      12 dict begin
      begincmap
      /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
      /CMapName /Adobe-Identity-UCS def
      /CMapType 2 def
      1 begincodespacerange
      <0000> <FFFF>
      endcodespacerange
      SECTIONS
      endcmap
      CMapName currentdict /CMap defineresource pop
      end
      end
      """;

  private UnicodeMap() {}

  static String of(List<Integer> characters) {
    StringBuilder sections = new StringBuilder();
    for (int first = 0; first < characters.size(); first += MAX_PER_SECTION) {
      int end = Math.min(characters.size(), first + MAX_PER_SECTION);
      sections.append(end - first).append(" beginbfchar\n");
      for (int at = first; at < end; at++) {
        byte[] text = ArabicForms.letterOf(characters.get(at)).getBytes(StandardCharsets.UTF_16BE);
        sections.append(
            "<" + HEX.toHexDigits((short) (at + 1)) + "> <" + HEX.formatHex(text) + ">\n");
      }
      sections.append("endbfchar\n");
    }
    return FRAME.replace("SECTIONS\n", sections);
  }
}
