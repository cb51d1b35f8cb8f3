package tariff.io.filing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.review.audit.FilingText;

/**
 * Reads a filing's text from Rich Text Format, one line for each paragraph or cell. Text that is
 * struck through, hidden, or deleted or moved away by a tracked change is marked as struck.
 */
final class RtfFilingReader implements RtfParser.Listener {
  /** The groups that are not body text, besides those that a star marks. */
  private static final Pattern OUTSIDE_BODY =
      Pattern.compile(
          "(font|color|file|rev)tbl|list(override)?table|info|pict|nonshppict|objdata|fldinst"
              + "|(header|footer)[lrf]?|(foot|end)note|annotation|a?ftn(sepc?|cn)|xe|tc|pn");

  /** LibreOffice does not write whether a paragraph's mark is deleted. */
  private static final String LIBREOFFICE = "{\\*\\generator LibreOffice";

  /** A smaller shift, in half-points, only aligns one font with another. */
  private static final int MIN_RAISE = 5;

  private final List<FilingText.Line> lines = new ArrayList<>();
  private final Deque<Group> outerGroups = new ArrayDeque<>();
  private final Map<Integer, Set<Format>> formatsByStyle = new HashMap<>();
  private final LineBuilder line = new LineBuilder();
  private final LineBuilder number = new LineBuilder();
  private final RtfNumbering numbering;
  private final boolean omitsDeletedMarks;
  private Group group = new Group();
  private int paragraphs;
  private boolean hasKeptText;
  private boolean hasDoubtfulNumbers;

  private enum Format {
    STRIKE,
    DOUBLE_STRIKE,
    HIDDEN,
    DELETED,
    MOVED_AWAY,
    RAISED
  }

  private enum Destination {
    BODY,
    NUMBER,
    STYLES,
    IGNORED
  }

  /** The state that a group inherits from the one around it, and that ends with the group. */
  private static final class Group {
    final Set<Format> formats = EnumSet.noneOf(Format.class);
    Destination destination = Destination.BODY;
    int list;
    int listLevel;
    int definedStyle = -1;

    Group inner() {
      Group inner = new Group();
      inner.formats.addAll(formats);
      inner.destination = destination;
      inner.list = list;
      inner.listLevel = listLevel;
      return inner;
    }

    boolean isRemoved() {
      return formats.contains(Format.HIDDEN)
          || formats.contains(Format.DELETED)
          || formats.contains(Format.MOVED_AWAY);
    }

    boolean isStruck() {
      return isRemoved()
          || formats.contains(Format.STRIKE)
          || formats.contains(Format.DOUBLE_STRIKE);
    }
  }

  private RtfFilingReader(RtfNumbering numbering, boolean omitsDeletedMarks) {
    this.numbering = numbering;
    this.omitsDeletedMarks = omitsDeletedMarks;
  }

  static FilingText read(UserFile file, Consumer<String> warn) {
    String source = new String(file.bytes(), StandardCharsets.ISO_8859_1);
    String asUtf8 = new String(file.bytes(), StandardCharsets.UTF_8);
    // Bytes that are valid UTF-8 come from a text editor or a script, whatever code page is named.
    return asUtf8.indexOf('\uFFFD') < 0 && !source.contains("\\bin")
        ? read(file.name(), asUtf8, warn)
        : parse(file.name(), source, warn);
  }

  /** Reads RTF source that has already been decoded. */
  static FilingText read(String name, String decoded, Consumer<String> warn) {
    String source = decoded.substring(decoded.indexOf('{'));
    return parse(name, RtfParser.escapeNonAscii(source), warn);
  }

  private static FilingText parse(String name, String source, Consumer<String> warn) {
    String document = source.substring(source.indexOf('{'));
    RtfListTable lists = new RtfListTable();
    RtfFilingReader reader =
        new RtfFilingReader(new RtfNumbering(lists), document.contains(LIBREOFFICE));
    try {
      RtfParser.parse(document, lists);
      RtfParser.parse(document, reader);
    } catch (IOException e) {
      throw new InvalidInputException(
          Location.of(name), "This RTF file is damaged or cut short. Save or download it again.");
    }
    if (!reader.line.isEmpty()) {
      reader.endParagraph(false);
    }
    if (reader.hasDoubtfulNumbers) {
      warn.accept(
          "Some automatic paragraph numbers are missing from the RTF file or may count deleted"
              + " paragraphs, so a citation may lead to the wrong passage. Save it as .docx.");
    }
    return new FilingText(reader.lines);
  }

  @Override
  public void openGroup() {
    outerGroups.push(group);
    group = group.inner();
  }

  @Override
  public void closeGroup() {
    if (group.definedStyle >= 0) {
      formatsByStyle.put(group.definedStyle, group.formats);
    }
    group = outerGroups.pop();
  }

  @Override
  public void text(String text) {
    if (group.destination == Destination.BODY) {
      line.append(text, group.isStruck(), group.formats.contains(Format.RAISED));
      hasKeptText |= !group.isRemoved() && !text.isBlank();
    } else if (group.destination == Destination.NUMBER) {
      // A bullet is a character of a symbol font, and is left out.
      number.append(text.replaceAll("[^\\p{Graph} ]", " "), group.isStruck(), false);
    }
  }

  @Override
  public void control(String word, int parameter) {
    if (group.destination == Destination.IGNORED) {
      return;
    }
    switch (word) {
      case "*" -> {
        if (group.destination != Destination.STYLES) {
          group.destination = Destination.IGNORED;
        }
      }
      case "stylesheet" -> group.destination = Destination.STYLES;
      case "listtext", "pntext" -> {
        group.destination = Destination.NUMBER;
        number.clear();
      }
      case "s", "cs" -> {
        if (group.destination == Destination.STYLES) {
          group.definedStyle = parameter;
        } else {
          applyStyle(parameter);
        }
      }
      case "sbasedon" -> applyStyle(parameter);
      case "ls" -> group.list = parameter;
      case "ilvl" -> group.listLevel = parameter;
      case "pard" -> {
        group.list = 0;
        group.listLevel = 0;
      }
      case "plain" -> group.formats.clear();
      case "strike" -> set(Format.STRIKE, parameter != 0);
      case "striked" -> set(Format.DOUBLE_STRIKE, parameter != 0);
      case "v" -> set(Format.HIDDEN, parameter != 0);
      case "deleted" -> set(Format.DELETED, parameter != 0);
      case "mvf" -> set(Format.MOVED_AWAY, parameter != 0);
      case "super" -> set(Format.RAISED, parameter != 0);
      case "up" -> set(Format.RAISED, parameter >= MIN_RAISE);
      case "nosupersub", "sub" -> set(Format.RAISED, false);
      case "par", "sect", "cell", "nestcell" -> {
        if (group.destination == Destination.BODY) {
          endParagraph(word.equals("par") && group.isRemoved());
        }
      }
      case "tab", "line", "page", "column", "emspace", "enspace", "qmspace", "~" -> text(" ");
      case "endash", "emdash", "_" -> text("-");
      case "lquote" -> text("‘");
      case "rquote" -> text("’");
      case "ldblquote" -> text("“");
      case "rdblquote" -> text("”");
      default -> {
        if (OUTSIDE_BODY.matcher(word).matches()) {
          group.destination = Destination.IGNORED;
        }
      }
    }
  }

  private void applyStyle(int style) {
    group.formats.addAll(formatsByStyle.getOrDefault(style, Set.of()));
  }

  private void set(Format format, boolean isOn) {
    if (isOn) {
      group.formats.add(format);
    } else {
      group.formats.remove(format);
    }
  }

  /** Ends a paragraph. If its mark is removed, what is left of it runs on into the next one. */
  private void endParagraph(boolean isMarkedAsRemoved) {
    paragraphs++;
    boolean isTakenAsRemoved = omitsDeletedMarks && !hasKeptText && !line.text().isBlank();
    boolean isMarkRemoved = isMarkedAsRemoved || isTakenAsRemoved;
    hasKeptText = false;
    if (group.list > 0 || !number.isEmpty()) {
      hasDoubtfulNumbers |= isTakenAsRemoved;
      countNumber(isMarkRemoved);
    }
    if (isMarkRemoved && line.hasLiveText()) {
      return;
    }
    LineBuilder whole = new LineBuilder();
    if (!isMarkRemoved) {
      whole.append(number);
      whole.append(" ", false, false);
    }
    whole.append(line);
    lines.add(whole.finish("paragraph " + paragraphs));
    number.clear();
    line.clear();
  }

  /** Counts a paragraph of a list, and gives it the number that it has in the clean text. */
  private void countNumber(boolean isRemoved) {
    if (isRemoved) {
      hasDoubtfulNumbers |= !numbering.skip(group.list, group.listLevel);
      return;
    }
    Optional<String> clean = numbering.next(group.list, group.listLevel, number.text().strip());
    hasDoubtfulNumbers |= clean.isEmpty() || (number.isEmpty() && line.hasLiveText());
    if (clean.isPresent() && number.hasLiveText()) {
      number.clear();
      number.append(clean.get(), false, false);
    }
  }
}
