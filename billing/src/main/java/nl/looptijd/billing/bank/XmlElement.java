package nl.looptijd.billing.bank;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.TooLarge;
import org.jspecify.annotations.Nullable;

/** An element of a bank file, with the line that it starts on. */
final class XmlElement {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_ELEMENTS = 1_000_000;

  private final String namespace;
  private final String name;
  private final int line;
  private final @Nullable String currency;
  private final List<XmlElement> children = new ArrayList<>();
  private String text = "";

  private XmlElement(XMLStreamReader reader) {
    namespace = requireNonNullElse(reader.getNamespaceURI(), "");
    name = reader.getLocalName();
    line = reader.getLocation().getLineNumber();
    currency = reader.getAttributeValue(null, "Ccy");
  }

  /** The root. A document type is refused, so no entity is ever expanded or fetched. */
  static XmlElement parse(String xml) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    try {
      return read(factory.createXMLStreamReader(new StringReader(xml)));
    } catch (XMLStreamException broken) {
      String message = String.valueOf(broken.getMessage());
      throw new BadInput(
          broken.getLocation() == null ? "file" : "line " + broken.getLocation().getLineNumber(),
          "is not well-formed XML: " + message.replaceFirst("(?s).*?Message: ", ""));
    }
  }

  private static XmlElement read(XMLStreamReader reader) throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>();
    StringBuilder text = new StringBuilder();
    XmlElement closed = null;
    for (int count = 0; reader.hasNext(); ) {
      switch (reader.next()) {
        case XMLStreamConstants.DTD ->
            throw new BadInput("file", "has a DOCTYPE, which a bank statement never has");
        case XMLStreamConstants.START_ELEMENT -> {
          if (++count > MAX_ELEMENTS || open.size() == MAX_DEPTH) {
            throw new TooLarge(
                "A bank file has at most %d elements, %d deep.".formatted(MAX_ELEMENTS, MAX_DEPTH));
          }
          open.push(new XmlElement(reader));
          text.setLength(0);
        }
        case XMLStreamConstants.CHARACTERS -> text.append(reader.getText());
        case XMLStreamConstants.END_ELEMENT -> {
          closed = open.pop();
          closed.text = text.toString().strip();
          text.setLength(0);
          if (!open.isEmpty()) {
            open.getFirst().children.add(closed);
          }
        }
        default -> {}
      }
    }
    return requireNonNull(closed);
  }

  String namespace() {
    return namespace;
  }

  String name() {
    return name;
  }

  String text() {
    return text;
  }

  Optional<String> currency() {
    return Optional.ofNullable(currency);
  }

  /** Everything at a path such as {@code NtryDtls/TxDtls}. */
  List<XmlElement> all(String path) {
    List<XmlElement> found = List.of(this);
    for (String step : path.split("/", -1)) {
      found =
          found.stream()
              .flatMap(parent -> parent.children.stream())
              .filter(child -> child.name.equals(step))
              .toList();
    }
    return found;
  }

  /** The first element at the first of these paths that has one. */
  Optional<XmlElement> find(String... paths) {
    return Arrays.stream(paths).flatMap(path -> all(path).stream()).findFirst();
  }

  Optional<String> textAt(String... paths) {
    return find(paths).map(XmlElement::text).filter(found -> !found.isEmpty());
  }

  XmlElement require(String... paths) {
    return find(paths).orElseThrow(() -> wrong("has no " + paths[0]));
  }

  BadInput wrong(String problem) {
    return new BadInput("line " + line + ", " + name, problem);
  }
}
