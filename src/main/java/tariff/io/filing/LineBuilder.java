package tariff.io.filing;

import java.util.BitSet;
import java.util.regex.Pattern;
import tariff.review.audit.FilingText;

/** Collects the characters of one line with their formatting, and leaves out footnote marks. */
final class LineBuilder {
  private static final Pattern FOOTNOTE_MARK = Pattern.compile("[\\d*†‡,/()\\[\\]\\h]+");
  private static final Pattern DENOMINATOR = Pattern.compile("[/⁄]\\d");

  private final StringBuilder text = new StringBuilder();
  private final BitSet struck = new BitSet();
  private final BitSet raised = new BitSet();

  void append(CharSequence words, boolean isStruck, boolean isRaised) {
    int from = text.length();
    text.append(words);
    struck.set(from, text.length(), isStruck);
    raised.set(from, text.length(), isRaised);
  }

  void append(LineBuilder other) {
    for (int i = 0; i < other.text.length(); i++) {
      append(other.text.subSequence(i, i + 1), other.struck.get(i), other.raised.get(i));
    }
  }

  boolean hasLiveText() {
    for (int i = struck.nextClearBit(0); i < text.length(); i = struck.nextClearBit(i + 1)) {
      if (!Character.isWhitespace(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns all the characters, struck or not. */
  String text() {
    return text.toString();
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  void clear() {
    text.setLength(0);
    struck.clear();
    raised.clear();
  }

  /** Returns the line, and leaves this builder empty for the next one. */
  FilingText.Line finish(String place) {
    LineBuilder kept = new LineBuilder();
    for (int from = 0, to; from < text.length(); from = to) {
      to = raised.get(from) ? raised.nextClearBit(from) : from + 1;
      if (raised.get(from) && FOOTNOTE_MARK.matcher(text).region(from, to).matches()) {
        boolean isNumerator = DENOMINATOR.matcher(text).region(to, text.length()).lookingAt();
        if (isNumerator
            || (isDigit(from - 1) && isDigit(to))
            || text.substring(from, to).contains(" ")) {
          kept.append(" ", false, false);
        }
        if (!isNumerator) {
          continue;
        }
      }
      for (int i = from; i < to; i++) {
        kept.append(text.subSequence(i, i + 1), struck.get(i), false);
      }
    }
    clear();
    return FilingText.Line.of(kept.text, kept.struck, place);
  }

  private boolean isDigit(int index) {
    return index >= 0 && index < text.length() && Character.isDigit(text.charAt(index));
  }
}
