package tariff.io.filing;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;

/** Guesses the single-byte code page of a filing's text from its non-ASCII characters. */
final class CodePages {
  private static final List<String> CANDIDATES =
      List.of("windows-1252", "x-MacRoman", "IBM850", "IBM437");

  /** The characters beyond ASCII that an English legal text is likely to hold. */
  private static final String LIKELY_CHARACTERS = "\u00A0§¶–—‘’“”•…×÷½¼¾°±®©£€éèàáçñöüä";

  private CodePages() {}

  /** Returns the code page that gives the fewest unlikely characters. Windows-1252 wins a tie. */
  static Charset detect(byte[] bytes) {
    return CANDIDATES.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .min(Comparator.comparingLong(charset -> countUnlikely(new String(bytes, charset))))
        .orElseThrow();
  }

  static long countUnlikely(String text) {
    return text.chars().filter(c -> c > '~' && LIKELY_CHARACTERS.indexOf(c) < 0).count();
  }
}
