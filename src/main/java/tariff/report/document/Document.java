package tariff.report.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * The result of a command, independent of output format. JSON is written from {@code data}, and the
 * other formats from {@code sections}.
 *
 * @param title the heading, or empty if the result is itself a file or a plain message
 * @param headerLines the closing lines, which name the filings and readings that were used
 * @param data the content of the JSON output
 * @param passed false if the command is a check and it found a problem
 */
public record Document(
    String title,
    List<String> headerLines,
    JsonObject data,
    List<Section> sections,
    boolean passed) {

  /** The version of the JSON results. It goes up when a release adds keys or rewords warnings. */
  public static final int FORMAT_VERSION = 2;

  /**
   * Returns a copy whose JSON begins with the format version, and which states how many rows were
   * read from each input table.
   */
  public Document withHeader(List<RowsRead> read) {
    if (data.get("$schema") != null) {
      // A JSON Schema has a format of its own.
      return this;
    }
    JsonObject header = new JsonObject().put("format_version", FORMAT_VERSION);
    List<String> lines = new ArrayList<>(headerLines);
    if (!read.isEmpty()) {
      JsonObject tables = new JsonObject();
      read.forEach(each -> tables.put(each.table(), each.toJson()));
      header.put("read", tables);
      lines.add(read.stream().map(RowsRead::describe).collect(joining("; ", "Read: ", "")));
    }
    Document whole = new Document(title, lines, header.putAll(data), sections, passed);
    return read.stream().anyMatch(RowsRead::isSynthetic) && !title.isEmpty()
        ? whole.restingOnSyntheticOffers()
        : whole;
  }

  /** Returns a copy that says, beside its verdict, that its offers are made up. */
  public Document restingOnSyntheticOffers() {
    List<Section> all = new ArrayList<>(sections);
    all.removeIf(Section.Verdict.class::isInstance);
    all.add(
        0,
        new Section.Verdict(
            verdict().map(Section.Verdict::text).orElse(""),
            "This rests on synthetic offers. It shows how the rules work, and is no forecast."));
    return new Document(title, headerLines, data, all, passed);
  }

  public Optional<Section.Verdict> verdict() {
    return sections.stream()
        .filter(Section.Verdict.class::isInstance)
        .map(Section.Verdict.class::cast)
        .findFirst();
  }

  /** Returns a copy in which the sections that are given on request stand among the others. */
  public Document withDetail() {
    return new Document(
        title,
        headerLines,
        data,
        sections.stream()
            .flatMap(
                section ->
                    section instanceof Section.Detail detail
                        ? detail.sections().stream()
                        : Stream.of(section))
            .toList(),
        passed);
  }

  /** Returns an untitled document whose text is output as it is, such as a generated file. */
  public static Document ofText(JsonObject data, String text) {
    return new Document("", List.of(), data, List.of(new Section.Preformatted(text)), true);
  }

  public List<Section.Table<?>> tables() {
    return withDetail().sections.stream()
        .filter(Section.Table.class::isInstance)
        .<Section.Table<?>>map(section -> (Section.Table<?>) section)
        .toList();
  }

  /** Returns the warnings that the JSON data lists, or an empty list if it has none. */
  public List<String> warnings() {
    return data.get("warnings") instanceof List<?> warnings
        ? warnings.stream().map(Object::toString).toList()
        : List.of();
  }

  /** Returns those of some sections that are shown below the verdict. */
  public static List<Section> readable(List<Section> sections) {
    return sections.stream()
        .filter(
            section ->
                !(section instanceof Section.Verdict || section instanceof Section.TestCases))
        .filter(
            section ->
                !(section instanceof Section.Table<?> table) || table.visibility().isDisplayed())
        .toList();
  }

  /**
   * Returns a copy whose only section is the named table. The JSON data is unchanged.
   *
   * @throws InvalidValueException if it has no such table
   */
  public Document withOnlyTable(String name) {
    for (Section.Table<?> table : tables()) {
      if (table.name().equals(name)) {
        Section selected = table.withVisibility(Section.Visibility.MAIN);
        return new Document(
            title,
            headerLines,
            data,
            Stream.concat(
                    verdict()
                        .filter(each -> !each.caution().isEmpty())
                        .map(each -> new Section.Verdict("", each.caution()))
                        .stream(),
                    Stream.of(selected))
                .toList(),
            passed);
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
