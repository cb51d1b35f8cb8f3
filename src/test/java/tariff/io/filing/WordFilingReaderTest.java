package tariff.io.filing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordFilingReaderTest {
  private static final String STYLES =
      """
      <style type='character' styleId='Old'><rPr><strike/></rPr></style>
      <style type='character' styleId='Older'><basedOn val='Old'/></style>
      <style type='character' styleId='Kept'><basedOn val='Old'/><rPr><strike val='0'/></rPr></style>
      <style type='character' styleId='Loop'><basedOn val='Loop'/></style>
      <style type='character' styleId='Unseen'><rPr><vanish/></rPr></style>
      <style type='character' styleId='Mark'><rPr><vertAlign val='superscript'/></rPr></style>
      <style type='paragraph' styleId='Gone'><rPr><strike/></rPr></style>
      <style type='paragraph' styleId='Item'><pPr><numPr><numId val='1'/></numPr></pPr></style>
      <style type='table' styleId='Void'><rPr><strike/></rPr></style>
      <style type='table' styleId='Top'><tblStylePr type='firstRow'><rPr><strike/></rPr></tblStylePr></style>
      """;
  private static final String NUMBERING =
      """
      <abstractNum abstractNumId='0'>
      <lvl ilvl='0'><start val='10'/><numFmt val='decimal'/><lvlText val='5.%1'/></lvl>
      <lvl ilvl='1'><start val='1'/><numFmt val='lowerLetter'/><pStyle val='Item'/><lvlText val='(%2)'/></lvl>
      <lvl ilvl='2'><start val='3'/><numFmt val='lowerRoman'/><lvlText val='%3)'/></lvl>
      <lvl ilvl='3'><numFmt val='bullet'/><lvlText val='o'/></lvl>
      </abstractNum>
      <num numId='1'><abstractNumId val='0'/></num>
      <num numId='2'><abstractNumId val='0'/><lvlOverride ilvl='1'><startOverride val='27'/></lvlOverride></num>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<r><rPr><dstrike/></rPr><t>415</t></r>",
        "<r><rPr><rStyle val='Older'/></rPr><t>415</t></r>",
        "<r><rPr><rStyle val='Unseen'/></rPr><t>415</t></r>",
        "<r><rPr><vanish/></rPr><t>415</t></r>",
        "<moveFrom><r><t>415</t></r></moveFrom>",
        "<ins><del><r><delText>415</delText></r></del></ins>"
      })
  void removedTextIsStruck(String old) throws IOException {
    Filings filing = read("<p>" + run("", "Cap $") + old + run("<u/>", "430") + "</p>");
    assertThat(filing.live()).containsExactly("Cap $430");
    assertThat(filing.struck()).containsExactly("415");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rStyle val='Kept'/>",
        "<rStyle val='Loop'/>",
        "<rStyle val='Old'/><strike val='false'/>",
        "<rPrChange><rPr><strike/></rPr></rPrChange>"
      })
  void aStrikeThatIsUndoneLeavesLiveText(String properties) throws IOException {
    assertThat(read("<p>" + run(properties, "430") + "</p>").live()).containsExactly("430");
  }

  @Test
  void aParagraphStyleStrikesUnlessACharacterStyleCancelsIt() throws IOException {
    String runs = run("", "415") + run("<rStyle val='Old'/>", "430");
    assertThat(read("<p><pPr><pStyle val='Gone'/></pPr>" + runs + "</p>").live())
        .containsExactly("430");
  }

  @Test
  void deletedRowsAndCellsAndStruckTablesAreNotLive() throws IOException {
    Filings filing =
        read(
            """
            <tbl><tr><trPr><del/></trPr><tc>%s</tc></tr>
            <tr><tc><tcPr><cellDel/></tcPr>%s</tc><tc>%s</tc></tr></tbl>
            <tbl><tblPr><tblStyle val='Void'/></tblPr><tr><tc>%s</tc></tr></tbl>
            <tbl><tblPr><tblStyle val='Top'/></tblPr></tbl>
            """
                .formatted(p("", "401"), p("", "402"), p("", "430"), p("", "403")));
    assertThat(filing.live()).containsExactly("430");
    assertThat(filing.struck()).containsExactly("401", "402", "403");
    assertThat(filing.warnings()).singleElement().asString().contains("'Top'");
  }

  @Test
  void footnoteMarksAreLeftOutAndOtherSuperscriptsKept() throws IOException {
    String mark = "<rStyle val='Mark'/>";
    String runs =
        run("", "$430")
            + run(mark, "12")
            + run("", "/MW at the 67")
            + run(mark, "th")
            + run("", " of 5")
            + "<r><footnoteReference id='1'/></r>"
            + run("", "6");
    assertThat(read("<p>" + runs + "</p>").live()).containsExactly("$430/MW at the 67th of 5 6");
  }

  @Test
  void paragraphsAreNumberedAsInTheCleanText() throws IOException {
    String deleted =
        "<p><pPr><pStyle val='Item'/><rPr><del/></rPr></pPr><del>" + run("", "X") + "</del></p>";
    String body =
        item(1, 0)
            + item(1, 1)
            + item(1, 2)
            + item(1, 2)
            + item(1, 3)
            + deleted
            + p("<pStyle val='Item'/>", "T")
            + item(1, 2)
            + item(2, 1)
            + item(2, 1)
            + item(0, 1)
            + item(1, 0)
            + item(1, 1);
    assertThat(String.join("|", read(body).live()))
        .isEqualTo("5.10 T|(a) T|iii) T|iv) T|T|(b) T|iii) T|(aa) T|(bb) T|T|5.11 T|(a) T");
  }

  @Test
  void aDeletedParagraphMarkJoinsTwoParagraphs() throws IOException {
    assertThat(read(p("<rPr><del/></rPr>", "Cap $4") + p("", "30")).live())
        .containsExactly("Cap $430");
  }

  private static String run(String properties, String text) {
    return "<r><rPr>" + properties + "</rPr><t xml:space='preserve'>" + text + "</t></r>";
  }

  private static String p(String properties, String text) {
    return "<p><pPr>" + properties + "</pPr>" + run("", text) + "</p>";
  }

  private static String item(int list, int level) {
    return p("<numPr><ilvl val='%d'/><numId val='%d'/></numPr>".formatted(level, list), "T");
  }

  /** Wraps XML in a root element, and puts its elements and attributes in Word's namespace. */
  private static String part(String root, String xml) {
    return "<w:%s xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'>%s</w:%s>"
        .formatted(
            root, xml.replaceAll("(</?)(\\w)", "$1w:$2").replaceAll(" (\\w+=)", " w:$1"), root);
  }

  private static String relations(Map<String, String> targetsByType) {
    StringBuilder xml = new StringBuilder();
    targetsByType.forEach(
        (type, target) ->
            xml.append(
                "<Relationship Id='%s' Target='%s' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s'/>"
                    .formatted(type, target, type)));
    return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + xml
        + "</Relationships>";
  }

  private static Filings read(String body) throws IOException {
    String types =
        """
        <Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>
        <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
        <Override PartName='/word/document.xml' ContentType='%1$s.document.main+xml'/>
        <Override PartName='/word/styles.xml' ContentType='%1$s.styles+xml'/>
        <Override PartName='/word/numbering.xml' ContentType='%1$s.numbering+xml'/></Types>
        """
            .formatted("application/vnd.openxmlformats-officedocument.wordprocessingml");
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml", types,
            "_rels/.rels", relations(Map.of("officeDocument", "word/document.xml")),
            "word/_rels/document.xml.rels",
                relations(Map.of("styles", "styles.xml", "numbering", "numbering.xml")),
            "word/document.xml", part("document", "<body>" + body + "</body>"),
            "word/styles.xml", part("styles", STYLES),
            "word/numbering.xml", part("numbering", NUMBERING));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return Filings.read(bytes.toByteArray());
  }
}
