package tariff.report.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import tariff.diagnostic.InvalidValueException;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * A command's result, before it has a format.
 *
 * @param title empty for a result that is a file in its own right
 * @param headerLines lines that say which filings and readings it rests on
 * @param data what JSON holds
 * @param passed false when a check found something
 */
public record Document(
    String title,
    List<String> headerLines,
    JsonObject data,
    List<Section> sections,
    boolean passed) {

  /** The version of the JSON results. It goes up when a release adds keys or rewords warnings. */
  public static final int FORMAT_VERSION = 2;

  /** This document, beginning with its format version and the tables that were read for it. */
  public Document withHeader(List<RowsRead> read) {
    if (data.get("$schema") != null) {
      // A JSON Schema has a format of its own.
      return this;
    }
    JsonObject header = new JsonObject().put("format_version", FORMAT_VERSION);
    List<String> lines = new ArrayList<>(headerLines);
    if (!read.isEmpty()) {
      JsonObject tables = new JsonObject();
      read.forEach(each -> tables.put(each.table(), each.fields()));
      header.put("read", tables);
      lines.add(read.stream().map(RowsRead::describe).collect(joining("; ", "Read: ", "")));
    }
    return new Document(title, lines, header.putAll(data), sections, passed);
  }

  /** A result that is a file or a message in its own right. */
  public static Document ofText(JsonObject data, String text) {
    return new Document("", List.of(), data, List.of(new Section.Preformatted(text)), true);
  }

  public List<Section.Table> tables() {
    return sections.stream()
        .filter(Section.Table.class::isInstance)
        .map(Section.Table.class::cast)
        .toList();
  }

  /** What is shown to a reader. */
  public List<Section> readableSections() {
    return sections.stream()
        .filter(section -> !(section instanceof Section.Table table) || table.visibility().isRead())
        .toList();
  }

  /**
   * This document with one table and nothing else.
   *
   * @throws InvalidValueException if it has no such table
   */
  public Document withOnlyTable(String name) {
    for (Section.Table table : tables()) {
      if (table.name().equals(name)) {
        Section picked =
            new Section.Table(
                name, table.title(), table.columns(), table.rows(), Section.Visibility.MAIN);
        return new Document(title, headerLines, data, List.of(picked), passed);
      }
    }
    List<String> names = tables().stream().map(Section.Table::name).toList();
    throw new InvalidValueException(
        "This result has no table "
            + Texts.quote(name)
            + "."
            + NameMatcher.suggestionOrChoices(name, names));
  }
}
