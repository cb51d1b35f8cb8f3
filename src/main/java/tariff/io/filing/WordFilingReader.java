package tariff.io.filing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.w3c.dom.Node;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.OfficeArchives;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/**
 * Reads a filing's text from a Word (.docx) file, one line for each paragraph. Both tracked
 * deletions and text formatted with a strikethrough are marked as struck.
 */
final class WordFilingReader {
  private final List<FilingText.Line> lines = new ArrayList<>();
  private final StringBuilder paragraph = new StringBuilder();
  private final BitSet struck = new BitSet();

  private WordFilingReader() {}

  static FilingText read(UserFile file) {
    OfficeArchives.requireWithinLimits(file);
    WordFilingReader reader = new WordFilingReader();
    try (XWPFDocument document = new XWPFDocument(file.stream())) {
      reader.walk(document.getDocument().getDomNode(), false);
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          Location.of(file.name()),
          OfficeArchives.isStrictOpenXml(file)
              ? "This document is in the Strict Open XML format, which is not read. Save it with"
                  + " the type 'Word Document'."
              : "This is not a Word file that can be read. Save it as .docx, PDF or text.");
    }
    return new FilingText(reader.lines, true);
  }

  private void walk(Node node, boolean parentStruck) {
    String name = String.valueOf(node.getLocalName());
    boolean isStruck =
        parentStruck
            || name.equals("del")
            || name.equals("moveFrom")
            || (name.equals("r") && isStruckThrough(node));
    for (Node child : children(node)) {
      if (child.getNodeType() != Node.TEXT_NODE) {
        walk(child, isStruck);
      } else if (name.equals("t") || name.equals("delText")) {
        append(child.getNodeValue(), isStruck);
      }
    }
    switch (name) {
      case "tab", "br", "footnoteReference" -> append(" ", isStruck);
      case "noBreakHyphen" -> append("-", isStruck);
      case "p" -> {
        lines.add(FilingText.Line.of(paragraph, struck, "paragraph " + (lines.size() + 1)));
        paragraph.setLength(0);
        struck.clear();
      }
      default -> {}
    }
  }

  private void append(String text, boolean isStruck) {
    struck.set(paragraph.length(), paragraph.length() + text.length(), isStruck);
    paragraph.append(text);
  }

  private static boolean isStruckThrough(Node run) {
    return children(run).stream()
        .filter(child -> "rPr".equals(child.getLocalName()))
        .flatMap(properties -> children(properties).stream())
        .filter(property -> String.valueOf(property.getLocalName()).matches("d?strike"))
        .map(
            property ->
                Optional.ofNullable(
                    property.getAttributes().getNamedItemNS(property.getNamespaceURI(), "val")))
        .anyMatch(
            value -> value.filter(given -> given.getNodeValue().matches("0|false|off")).isEmpty());
  }

  private static List<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNextSibling).toList();
  }
}
