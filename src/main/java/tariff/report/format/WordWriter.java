package tariff.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import tariff.report.document.Document;
import tariff.report.document.ReproductionInfo;
import tariff.report.document.Section;
import tariff.util.Texts;

/**
 * Writes a document as a Word file on Letter paper, in which a redline's struck and inserted words
 * are tracked changes. Charts are left out. The XML is written directly, since the schemas that
 * come with Apache POI's small build have no tracked changes.
 */
public final class WordWriter {
  private static final String W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

  private static final String CONTENT_TYPES =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Override PartName="/word/document.xml"
       ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>
      </Types>
      """;

  private static final String RELATIONSHIPS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
      <Relationship Id="document" Target="word/document.xml"
       Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/>
      </Relationships>
      """;

  /** A way to set text. Its size is in half points. */
  private enum Font {
    TITLE("Calibri", 32, true),
    HEADING("Calibri", 24, true),
    STRONG("Calibri", 20, true),
    BODY("Calibri", 20, false),
    CELL("Calibri", 16, false),
    COLUMN("Calibri", 16, true),
    CODE("Consolas", 18, false);

    private final String family;
    private final int size;
    private final boolean isBold;

    Font(String family, int size, boolean isBold) {
      this.family = family;
      this.size = size;
      this.isBold = isBold;
    }
  }

  private final XMLStreamWriter xml;
  private int changes;

  private WordWriter(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(Document document, ReproductionInfo reproduction, OutputStream out)
      throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    startPart(zip, "[Content_Types].xml");
    zip.write(CONTENT_TYPES.getBytes(UTF_8));
    startPart(zip, "_rels/.rels");
    zip.write(RELATIONSHIPS.getBytes(UTF_8));
    startPart(zip, "word/document.xml");
    Writer text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    try {
      new WordWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .writeBody(document.withDetail(), reproduction);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    text.flush();
    zip.finish();
  }

  /** Every part has one fixed time, so that the same inputs give the same bytes. */
  private static void startPart(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
  }

  private void writeBody(Document document, ReproductionInfo reproduction)
      throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("document");
    xml.writeNamespace("w", W);
    open("body");
    paragraph(Font.TITLE, document.title());
    Section.Verdict verdict = document.verdict().orElse(new Section.Verdict(""));
    paragraph(Font.STRONG, (verdict.text() + " " + verdict.caution()).strip());
    paragraphs(
        Font.BODY, document.warnings().stream().map(warning -> "Warning: " + warning).toList());
    for (Section section : Document.readable(document.sections())) {
      writeSection(section);
    }
    paragraph(Font.HEADING, "What this rests on");
    paragraphs(Font.BODY, document.headerLines());
    paragraph(Font.BODY, "Engine: tariff " + reproduction.version());
    paragraphs(
        Font.BODY, reproduction.settings().stream().map(setting -> "Set: " + setting).toList());
    table(
        List.of("File", "SHA-256"),
        List.of(false, false),
        reproduction.digests().entrySet().stream()
            .map(file -> List.of(file.getKey(), file.getValue()))
            .toList());
    open("sectPr");
    empty("pgSz", "w", "12240", "h", "15840");
    empty(
        "pgMar", "top", "1080", "right", "1080", "bottom", "1080", "left", "1080", "header", "0",
        "footer", "0", "gutter", "0");
    xml.writeEndDocument();
    xml.flush();
  }

  private void writeSection(Section section) throws XMLStreamException {
    if (section instanceof Section.Preformatted lines) {
      paragraphs(Font.CODE, lines.text().lines().toList());
    } else if (section instanceof Section.Paragraph paragraph) {
      paragraph(Font.BODY, paragraph.text());
    } else if (section instanceof Section.Table<?> table) {
      writeTable(table);
    } else if (section instanceof Section.SideBySide texts) {
      paragraph(Font.STRONG, texts.heading());
      paragraphs(Font.BODY, texts.remarks());
      table(
          List.of("Rule file", "Filing"),
          List.of(false, false),
          List.of(List.of(String.join(" ", texts.left()), String.join(" ", texts.right()))));
    } else if (section instanceof Section.RedlineEdits edits) {
      paragraph(Font.HEADING, edits.title());
      for (Section.RedlineEdit edit : edits.edits()) {
        writeEdit(edit);
      }
    }
  }

  private <R> void writeTable(Section.Table<R> table) throws XMLStreamException {
    paragraph(Font.HEADING, table.title());
    table(
        table.labels(),
        table.visibleColumns().stream().map(table::isNumeric).toList(),
        table.displayedCells());
  }

  private void writeEdit(Section.RedlineEdit edit) throws XMLStreamException {
    paragraph(Font.STRONG, (edit.heading() + ". " + edit.warning()).strip());
    open("p");
    for (Section.WordRun words : edit.words()) {
      boolean isStruck = words.mark() == Section.WordRun.Mark.STRUCK;
      if (words.mark() == Section.WordRun.Mark.KEPT) {
        run(Font.CODE, "t", words.text());
      } else {
        open(isStruck ? "del" : "ins", "id", Integer.toString(++changes), "author", "tariff");
        run(Font.CODE, isStruck ? "delText" : "t", words.text());
        xml.writeEndElement();
      }
    }
    xml.writeEndElement();
  }

  private void table(List<String> labels, List<Boolean> numeric, List<List<String>> rows)
      throws XMLStreamException {
    open("tbl");
    open("tblPr");
    empty("tblW", "w", "5000", "type", "pct");
    open("tblBorders");
    empty("bottom", "val", "single", "sz", "4", "color", "C9CED6");
    empty("insideH", "val", "single", "sz", "4", "color", "C9CED6");
    xml.writeEndElement();
    xml.writeEndElement();
    open("tblGrid");
    for (int i = 0; i < labels.size(); i++) {
      empty("gridCol", "w", Integer.toString(10_080 / labels.size()));
    }
    xml.writeEndElement();
    row(Font.COLUMN, labels, numeric);
    for (List<String> cells : rows) {
      row(Font.CELL, cells, numeric);
    }
    xml.writeEndElement();
    empty("p");
  }

  private void row(Font font, List<String> cells, List<Boolean> numeric) throws XMLStreamException {
    open("tr");
    for (int i = 0; i < cells.size(); i++) {
      open("tc");
      paragraph(font, cells.get(i), numeric.get(i) ? "right" : "left");
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void paragraphs(Font font, List<String> texts) throws XMLStreamException {
    for (String text : texts) {
      paragraph(font, text);
    }
  }

  private void paragraph(Font font, String text) throws XMLStreamException {
    paragraph(font, text, "left");
  }

  private void paragraph(Font font, String text, String alignment) throws XMLStreamException {
    open("p");
    open("pPr");
    if (font.isBold) {
      empty("keepNext");
    }
    empty("spacing", "before", font.isBold && font != Font.COLUMN ? "160" : "20", "after", "20");
    empty("jc", "val", alignment);
    xml.writeEndElement();
    run(font, "t", text);
    xml.writeEndElement();
  }

  private void run(Font font, String element, String text) throws XMLStreamException {
    open("r");
    open("rPr");
    empty("rFonts", "ascii", font.family, "hAnsi", font.family);
    empty("b", "val", font.isBold ? "1" : "0");
    empty("sz", "val", Integer.toString(font.size));
    xml.writeEndElement();
    open(element);
    xml.writeAttribute("xml:space", "preserve");
    xml.writeCharacters(Texts.printable(text));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void empty(String element, String... attributes) throws XMLStreamException {
    open(element, attributes);
    xml.writeEndElement();
  }

  /** Starts an element. Its attributes are given as names and values in turn. */
  private void open(String element, String... attributes) throws XMLStreamException {
    xml.writeStartElement("w:" + element);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute("w:" + attributes[i], attributes[i + 1]);
    }
  }
}
