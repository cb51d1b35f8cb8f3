package tariff.report.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import tariff.report.document.Document;
import tariff.report.document.Section;
import tariff.util.Texts;

/** Writes a document's checks as JUnit XML, which a CI server shows as tests. */
public final class JunitWriter {
  private JunitWriter() {}

  /** Returns the checks of a document, or nothing if it is not made of any. */
  public static Optional<Section.TestCases> casesOf(Document document) {
    return document.sections().stream()
        .filter(Section.TestCases.class::isInstance)
        .map(Section.TestCases.class::cast)
        .findFirst();
  }

  public static void write(Document document, Writer out) throws IOException {
    List<Section.TestCase> cases = casesOf(document).orElseThrow().cases();
    long errors = cases.stream().filter(Section.TestCase::isError).count();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", document.title());
      xml.writeAttribute("tests", Integer.toString(cases.size()));
      xml.writeAttribute(
          "failures",
          Long.toString(cases.stream().filter(each -> !each.failure().isEmpty()).count() - errors));
      xml.writeAttribute("errors", Long.toString(errors));
      for (Section.TestCase each : cases) {
        writeCase(each, document.title(), xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
      out.write("\n");
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static void writeCase(Section.TestCase test, String suite, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", suite);
    xml.writeAttribute("name", Texts.printable(test.name()));
    if (!test.failure().isEmpty()) {
      xml.writeStartElement(test.isError() ? "error" : "failure");
      xml.writeAttribute("message", Texts.printable(test.failure()));
      xml.writeCharacters(
          test.lines().stream().map(Texts::printable).collect(Collectors.joining("\n")));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
