package tariff.io.filing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.xml.sax.SAXException;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.OfficeArchives;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/**
 * Reads a filing's text from a Word (.docx) file, one line for each paragraph. Text that is struck
 * through, hidden, or deleted or moved away by a tracked change is marked as struck.
 */
final class WordFilingReader {
  private final WordStyles styles;
  private final WordNumbering numbering;
  private final List<FilingText.Line> lines = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The text of paragraphs whose mark is deleted, and which therefore run on into the next. */
  private LineBuilder unfinished = new LineBuilder();

  private int paragraphs;

  /** What an element inherits from those around it, and the line that receives its text. */
  private record Context(
      LineBuilder line, WordStyles.Scope scope, boolean deleted, boolean struck, boolean raised) {
    Context deletedIf(boolean isDeleted) {
      return new Context(line, scope, deleted || isDeleted, struck, raised);
    }

    void append(String text) {
      line.append(text, deleted || struck, raised);
    }
  }

  private WordFilingReader(WordStyles styles, WordNumbering numbering) {
    this.styles = styles;
    this.numbering = numbering;
  }

  static FilingText read(UserFile file, Consumer<String> warn) {
    OfficeArchives.requireWithinLimits(file);
    try (XWPFDocument document = new XWPFDocument(file.stream())) {
      WordStyles styles = WordStyles.of(part(document, XWPFRelation.STYLES));
      WordFilingReader reader =
          new WordFilingReader(
              styles, new WordNumbering(part(document, XWPFRelation.NUMBERING), styles));
      reader.walkChildren(
          new WordElement(document.getDocument().getDomNode()),
          new Context(new LineBuilder(), new WordStyles.Scope("", ""), false, false, false));
      reader.endUnfinishedLine();
      reader.warnings.forEach(warn);
      return new FilingText(reader.lines);
    } catch (IOException | SAXException | RuntimeException e) {
      throw new InvalidInputException(
          Location.of(file.name()),
          OfficeArchives.isStrictOpenXml(file)
              ? "This document is in the Strict Open XML format, which is not read. Save it with"
                  + " the type 'Word Document'."
              : "This is not a Word file that can be read. Save it as .docx, RTF, PDF or text.");
    }
  }

  private static WordElement part(XWPFDocument document, XWPFRelation type)
      throws IOException, SAXException {
    for (POIXMLDocumentPart.RelationPart part : document.getRelationParts()) {
      if (part.getRelationship().getRelationshipType().equals(type.getRelation())) {
        try (InputStream in = part.getDocumentPart().getPackagePart().getInputStream()) {
          return new WordElement(DocumentHelper.readDocument(in).getDocumentElement());
        }
      }
    }
    return WordElement.ABSENT;
  }

  private void walk(WordElement element, Context context) {
    switch (element.name()) {
      case "p" -> readParagraph(element, context);
      case "r" -> readRun(element, context);
      case "tbl" -> readTable(element, context);
      case "del", "moveFrom" -> walkChildren(element, context.deletedIf(true));
      case "tr" -> {
        WordElement row = element.child("trPr");
        walkChildren(
            element, context.deletedIf(row.child("del").exists() || row.child("hidden").isOn()));
      }
      case "tc" -> {
        walkChildren(element, context.deletedIf(element.child("tcPr").child("cellDel").exists()));
        endUnfinishedLine();
      }
      case "t" -> context.append(element.text());
      case "delText" -> context.deletedIf(true).append(element.text());
      case "tab", "ptab", "br", "cr", "sym" -> context.append(" ");
      case "noBreakHyphen" -> context.append("-");
      case "footnoteReference", "endnoteReference" ->
          context.line().append("*", context.deleted(), true);
      case "sup", "sub", "den" -> {
        // The parts of an equation must not run together into one number.
        context.append(element.name().equals("den") ? " / " : " ");
        walkChildren(element, context);
        context.append(" ");
      }
      case "altChunk" ->
          warnings.add(
              "The Word file embeds another document, which is not read. Open the file in Word and"
                  + " save it again.");
      // Each alternative holds the same content, for another version of Word.
      case "AlternateContent" ->
          walkChildren(element.child("Choice").or(element.child("Fallback")), context);
      case "pPr", "rPr" -> {}
      default -> walkChildren(element, context);
    }
  }

  private void walkChildren(WordElement element, Context context) {
    element.children().forEach(child -> walk(child, context));
  }

  private void readTable(WordElement table, Context context) {
    endUnfinishedLine();
    String style = styles.idOf(table.child("tblPr").child("tblStyle"), "table");
    if (styles.strikesPartOfTable(style)) {
      warnings.add(
          "The table style '%s' strikes or hides some rows or columns, and they are read as live. Strike their text itself."
              .formatted(style));
    }
    walkChildren(
        table,
        new Context(
            context.line(), new WordStyles.Scope(style, ""), context.deleted(), false, false));
  }

  private void readRun(WordElement run, Context context) {
    // A run of an equation has two sets of properties, and the last is that of ordinary text.
    WordElement properties = run.children("rPr").reduce(WordElement.ABSENT, (first, last) -> last);
    walkChildren(
        run,
        new Context(
            context.line(),
            context.scope(),
            context.deleted() || isRemoved(properties, context.scope()),
            styles.isStruck(properties, context.scope()),
            styles.isRaised(properties, context.scope())));
  }

  private boolean isRemoved(WordElement properties, WordStyles.Scope scope) {
    return properties.child("del").exists()
        || properties.child("moveFrom").exists()
        || styles.isHidden(properties, scope);
  }

  private void readParagraph(WordElement paragraph, Context outer) {
    WordElement properties = paragraph.child("pPr");
    WordStyles.Scope scope =
        new WordStyles.Scope(
            outer.scope().table(), styles.idOf(properties.child("pStyle"), "paragraph"));
    WordElement mark = properties.child("rPr");
    boolean isRemoved = outer.deleted() || isRemoved(mark, scope);
    // A removed paragraph takes no number, so the next one has the number of the clean text.
    String number = isRemoved ? "" : numbering.next(properties, scope.paragraph());
    LineBuilder text = unfinished;
    unfinished = new LineBuilder();
    walkChildren(paragraph, new Context(text, scope, outer.deleted(), false, false));
    paragraphs++;
    if (isRemoved && text.hasLiveText()) {
      unfinished.append(text);
      return;
    }
    LineBuilder line = new LineBuilder();
    if (!number.isEmpty() && (text.hasLiveText() || !styles.isStruck(mark, scope))) {
      line.append(number + " ", false, false);
    }
    line.append(text);
    lines.add(line.finish("paragraph " + paragraphs));
  }

  private void endUnfinishedLine() {
    if (!unfinished.isEmpty()) {
      lines.add(unfinished.finish("paragraph " + paragraphs));
    }
  }
}
