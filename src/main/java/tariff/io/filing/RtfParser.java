package tariff.io.filing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tariff.io.file.UserFile;

/**
 * Splits Rich Text Format into groups, control words and decoded text. The JDK's own RTF reader
 * drops the control words of tracked changes, so it cannot serve.
 */
final class RtfParser {
  private static final Pattern CONTROL =
      Pattern.compile("\\\\(?:([a-zA-Z]+)(-?\\d{1,10})? ?|'(\\p{XDigit}{2})|(.))", Pattern.DOTALL);
  private static final int MAX_DEPTH = 1_000;
  private static final int UTF_8_CODE_PAGE = 65001;

  private final String source;
  private final Listener listener;
  private final StringBuilder undecoded = new StringBuilder();

  /** For each open group, the number of fallback characters that follow a Unicode character. */
  private final Deque<Integer> fallbackLengths = new ArrayDeque<>();

  private Charset charset = UserFile.WINDOWS_1252;
  private int position;
  private int fallbackLeft;

  /** Receives the parts of a document in order. */
  interface Listener {
    void openGroup();

    void closeGroup();

    /** Receives a control word or symbol. The parameter is 1 if the file gives none. */
    void control(String word, int parameter);

    void text(String text);
  }

  private RtfParser(String source, Listener listener) {
    this.source = source;
    this.listener = listener;
  }

  /**
   * Parses a document, given with one character for each byte and beginning with its first brace.
   *
   * @throws IOException if its groups do not balance
   */
  static void parse(String source, Listener listener) throws IOException {
    new RtfParser(source, listener).parseDocument();
  }

  /** Rewrites each character beyond ASCII as a Unicode escape, which needs no code page. */
  static String escapeNonAscii(String source) {
    StringBuilder escaped = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char next = source.charAt(i);
      if (next > '~') {
        escaped.append("{\\uc0\\u").append((int) next).append('}');
      } else {
        escaped.append(next);
      }
    }
    return escaped.toString();
  }

  private void parseDocument() throws IOException {
    Matcher control = CONTROL.matcher(source);
    do {
      if (position >= source.length() || fallbackLengths.size() > MAX_DEPTH) {
        throw new IOException("A group is not closed.");
      }
      char next = source.charAt(position++);
      if (next == '{') {
        endText();
        fallbackLengths.push(fallbackLengths.isEmpty() ? 1 : fallbackLengths.element());
        listener.openGroup();
      } else if (next == '}') {
        endText();
        fallbackLengths.pop();
        listener.closeGroup();
      } else if (next == '\\' && control.region(position - 1, source.length()).lookingAt()) {
        position = control.end();
        parseControl(control);
      } else if (next >= ' ' || next == '\t') {
        addByte(next);
      }
    } while (!fallbackLengths.isEmpty());
    if (source.indexOf('}', position) >= 0 && source.indexOf('\\', position) >= 0) {
      throw new IOException("The document goes on after its last group.");
    }
  }

  private void parseControl(Matcher control) {
    String hex = control.group(3);
    String word = control.group(1) != null ? control.group(1) : control.group(4);
    if (hex != null) {
      addByte((char) Integer.parseInt(hex, 16));
    } else if ("\\{}".contains(word)) {
      addByte(word.charAt(0));
    } else {
      endText();
      int parameter = control.group(2) == null ? 1 : (int) Long.parseLong(control.group(2));
      switch (word) {
        case "bin" -> position += Math.max(0, Math.min(parameter, source.length() - position));
        case "mac" -> useCharset("x-MacRoman");
        case "pc" -> useCharset("IBM437");
        case "pca" -> useCharset("IBM850");
        case "ansicpg" -> useCharset(parameter == UTF_8_CODE_PAGE ? "UTF-8" : "cp" + parameter);
        case "uc" -> {
          fallbackLengths.pop();
          fallbackLengths.push(parameter);
        }
        case "u" -> {
          listener.text(String.valueOf((char) parameter));
          fallbackLeft = fallbackLengths.element();
        }
        case "\n", "\r" -> listener.control("par", 1);
        default -> listener.control(word, parameter);
      }
    }
  }

  private void useCharset(String name) {
    if (Charset.isSupported(name)) {
      charset = Charset.forName(name);
    }
  }

  private void addByte(char value) {
    if (fallbackLeft > 0) {
      fallbackLeft--;
    } else {
      undecoded.append(value);
    }
  }

  private void endText() {
    fallbackLeft = 0;
    if (!undecoded.isEmpty()) {
      listener.text(
          new String(undecoded.toString().getBytes(StandardCharsets.ISO_8859_1), charset));
      undecoded.setLength(0);
    }
  }
}
