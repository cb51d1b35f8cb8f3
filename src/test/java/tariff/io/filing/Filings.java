package tariff.io.filing;

import java.util.ArrayList;
import java.util.List;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/** What the reader makes of a synthetic file. */
record Filings(FilingText text, List<String> warnings) {
  static Filings read(byte[] bytes) {
    List<String> warnings = new ArrayList<>();
    return new Filings(FilingReader.read(UserFile.of("filing", bytes, 1), warnings::add), warnings);
  }

  List<String> live() {
    return text.lines().stream().map(FilingText.Line::live).filter(s -> !s.isEmpty()).toList();
  }

  List<String> struck() {
    return text.lines().stream().flatMap(line -> line.struck().stream()).toList();
  }
}
