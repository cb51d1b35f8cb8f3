package tariff.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.report.document.Column;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.golden.GoldenCaseResult.TracedDifference;
import tariff.review.golden.GoldenDifference;
import tariff.review.golden.GoldenDifference.ItemChanges;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.util.Texts;

/** Shows how one output of a golden case differs from its approved output. */
final class GoldenOutputReport {
  /** One changed price changes the row of every offer, so only this many of them are displayed. */
  private static final int MAX_OFFER_ROWS = 10;

  static final List<Column<DifferenceRow>> DIFFERENCE_COLUMNS =
      List.of(
          Column.of("area", "Area", row -> memberName(row.traced().difference())),
          Column.of("name", "Value", row -> row.traced().difference().name()),
          Column.of("before", "Before", DifferenceRow::before),
          Column.of("after", "After", DifferenceRow::after),
          Column.of("change", "Change", row -> row.traced().difference().change()),
          Column.of("provision", "Moved first", row -> describeCauses(row.traced().causes())));

  /** The last words in the names of the lists whose items are sentences. */
  private static final List<String> SENTENCE_LISTS = List.of("warnings", "notes");

  private GoldenOutputReport() {}

  /**
   * A difference in a case. {@code before} and {@code after} are its values, or the parts of them
   * that changed.
   */
  record DifferenceRow(
      String caseName, TracedDifference traced, @Nullable Object before, @Nullable Object after) {
    static DifferenceRow of(String caseName, TracedDifference traced) {
      return new DifferenceRow(
          caseName, traced, traced.difference().before(), traced.difference().after());
    }
  }

  static List<Section> sections(
      String caseName, String output, List<TracedDifference> differences, OptionNames names) {
    String title = caseName + ": " + output;
    List<TracedDifference> offers =
        differences.stream().filter(GoldenOutputReport::isOffer).toList();
    List<TracedDifference> shown =
        Stream.concat(
                differences.stream()
                    .filter(
                        each -> !isOffer(each) && !repeatsCurve(each.difference(), differences)),
                offers.stream().limit(MAX_OFFER_ROWS))
            .toList();
    List<TracedDifference> values =
        shown.stream().filter(each -> !isOfSentences(each.difference())).toList();
    List<Section> sections = new ArrayList<>();
    // If only sentences differ, the table is not displayed, and can still be selected by name.
    sections.add(
        new Table<>(
            caseName + "/" + output,
            title,
            DIFFERENCE_COLUMNS,
            (values.isEmpty() ? shown : values)
                .stream().flatMap(each -> changedParts(DifferenceRow.of(caseName, each))).toList(),
            values.isEmpty() ? Visibility.EXTRA : Visibility.SUMMARY));
    if (offers.size() > MAX_OFFER_ROWS) {
      sections.add(
          new Section.Paragraph(
              NumberFormats.count(offers.size() - MAX_OFFER_ROWS, "more difference")
                  + " in offers; "
                  + names.at(UserOption.TABLE, "differences")
                  + " lists them."));
    }
    shown.stream()
        .map(TracedDifference::difference)
        .filter(GoldenOutputReport::isOfSentences)
        .forEach(each -> sections.add(sentences(title, each)));
    return sections;
  }

  private static boolean isOfSentences(GoldenDifference difference) {
    return difference.items() != null
        && SENTENCE_LISTS.stream().anyMatch(difference.name()::endsWith);
  }

  /** Lists the sentences that were removed and added, one to a line. */
  private static Section sentences(String title, GoldenDifference difference) {
    ItemChanges items = requireNonNull(difference.items());
    String member = memberName(difference);
    List<String> lines = new ArrayList<>();
    items.removed().forEach(each -> lines.add("  removed: " + each));
    items.added().forEach(each -> lines.add("  added:   " + each));
    if (lines.isEmpty()) {
      lines.add("  Only their order has changed.");
    }
    lines.add(0, title + ", " + difference.name() + (member == null ? "" : " of " + member));
    return new Section.Preformatted(
        lines.stream().map(Texts::printable).collect(joining("\n", "", "\n")));
  }

  /** Cuts a changed list or curve, which is too long for a cell, down to what changed in it. */
  private static Stream<DifferenceRow> changedParts(DifferenceRow row) {
    ItemChanges items = row.traced().difference().items();
    if (items != null) {
      return items.removed().isEmpty() && items.added().isEmpty()
          ? Stream.of(row)
          : sideBySide(row, items.removed(), items.added());
    }
    if (!(row.before() instanceof String before
        && row.after() instanceof String after
        && before.startsWith("(")
        && after.startsWith("("))) {
      return Stream.of(row);
    }
    List<String> oldVertices = List.of(before.split(" (?=\\()", -1));
    List<String> newVertices = List.of(after.split(" (?=\\()", -1));
    List<String> removed =
        oldVertices.stream().filter(vertex -> !newVertices.contains(vertex)).toList();
    List<String> added =
        newVertices.stream().filter(vertex -> !oldVertices.contains(vertex)).toList();
    return sideBySide(row, removed, added);
  }

  private static Stream<DifferenceRow> sideBySide(
      DifferenceRow row, List<String> removed, List<String> added) {
    return IntStream.range(0, Math.max(1, Math.max(removed.size(), added.size())))
        .mapToObj(
            i ->
                new DifferenceRow(
                    row.caseName(),
                    row.traced(),
                    i < removed.size() ? removed.get(i) : null,
                    i < added.size() ? added.get(i) : null));
  }

  /**
   * Returns whether this is a change to a clearing curve that is identical to that of the area's
   * curve.
   */
  private static boolean repeatsCurve(GoldenDifference difference, List<TracedDifference> all) {
    GoldenDifference curve =
        new GoldenDifference(
            difference.section(),
            difference.member(),
            EngineContract.CURVE,
            difference.before(),
            difference.after());
    return difference.name().equals(EngineContract.CLEARING_CURVE)
        && all.stream().anyMatch(other -> other.difference().equals(curve));
  }

  static boolean isOffer(TracedDifference traced) {
    return traced.difference().section().equals("offers");
  }

  /** Returns an area's name, a phrase such as "offer A1", or null for a top-level value. */
  static @Nullable String memberName(GoldenDifference difference) {
    String section = difference.section();
    String member =
        section.equals("areas")
            ? difference.member()
            : (section.replaceFirst("s$", "") + " " + difference.member()).strip();
    return member.isEmpty() ? null : member;
  }

  static @Nullable String describeCauses(List<Derivation> causes) {
    List<String> described =
        causes.stream()
            .map(GoldenOutputReport::describeCause)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return described.isEmpty() ? null : String.join(" and ", described);
  }

  private static @Nullable String describeCause(Derivation cause) {
    if (cause.provision() == null) {
      return null;
    }
    String source =
        cause.origin() == Derivation.Origin.GIVEN
            ? "given"
            : cause.provision().filing().docket() + ", " + cause.provision().citation();
    return "%s (%s, %s)".formatted(cause.label(), source, cause.location().shortForm());
  }
}
