package tariff.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.report.GoldenOutputReport.DifferenceRow;
import tariff.report.document.Column;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.review.golden.GoldenCaseResult;
import tariff.review.golden.GoldenDifference;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Derivation;

/**
 * Sums up the golden diff: by the provision behind each difference, and case by case for a CI
 * server.
 */
final class GoldenSummary {
  private static final int MAX_CASES_NAMED = 3;
  private static final String NO_CAUSE =
      "No one provision: these follow from the others, or come from the inputs";

  /** The differences that one provision is behind. */
  private record Group(String cause, List<DifferenceRow> rows) {}

  private static final List<Column<Group>> COLUMNS =
      List.of(
          Column.of("provision", "Moved first", Group::cause),
          Column.of("cases", "In", GoldenSummary::cases),
          Column.of("differences", "Differences", group -> group.rows.size()),
          Column.of("example", "For example", GoldenSummary::example));

  private GoldenSummary() {}

  /** Returns a table with a row for each provision, from the one with the most differences. */
  static Section byProvision(List<DifferenceRow> differences) {
    Map<String, List<DifferenceRow>> byCause = new LinkedHashMap<>();
    Map<String, Set<String>> causesByCase = new HashMap<>();
    for (DifferenceRow row : differences) {
      Optional.ofNullable(causeOf(row))
          .ifPresent(causesByCase.computeIfAbsent(row.caseName(), unused -> new HashSet<>())::add);
    }
    for (DifferenceRow row : differences) {
      // What cannot be traced, such as an offer's award, goes with its case's cause if there is
      // only one.
      Set<String> ofCase = causesByCase.getOrDefault(row.caseName(), Set.of());
      String cause =
          Objects.requireNonNullElse(
              causeOf(row), ofCase.size() == 1 ? ofCase.iterator().next() : NO_CAUSE);
      byCause.computeIfAbsent(cause, unused -> new ArrayList<>()).add(row);
    }
    List<Group> groups =
        byCause.entrySet().stream()
            .map(each -> new Group(each.getKey(), each.getValue()))
            .sorted(
                Comparator.comparing((Group group) -> group.cause.equals(NO_CAUSE))
                    .thenComparing(group -> -group.rows.size()))
            .toList();
    return new Section.Table<>(
        "provisions",
        "Differences by the provision that moved first",
        COLUMNS,
        groups,
        groups.isEmpty() ? Section.Visibility.EXTRA : Section.Visibility.SUMMARY);
  }

  /** Names each provision once, though several rows of its table may have moved. */
  private static @Nullable String causeOf(DifferenceRow row) {
    Map<@Nullable Provision, Derivation> firsts = new LinkedHashMap<>();
    row.traced().causes().forEach(cause -> firsts.putIfAbsent(cause.provision(), cause));
    return GoldenOutputReport.describeCauses(List.copyOf(firsts.values()));
  }

  private static String cases(Group group) {
    List<String> names = group.rows.stream().map(DifferenceRow::caseName).distinct().toList();
    return names.size() > MAX_CASES_NAMED
        ? NumberFormats.count(names.size(), "case")
        : String.join(", ", names);
  }

  /** Shows a clearing price if one moved, and otherwise the first number that did. */
  private static String example(Group group) {
    return describe(
        group.rows.stream()
            .map(DifferenceRow::traced)
            .min(
                Comparator.comparing(
                        (GoldenCaseResult.TracedDifference each) ->
                            GoldenOutputReport.isOffer(each)
                                || !each.difference().name().equals("price"))
                    .thenComparing(each -> each.difference().change() == null))
            .orElseThrow()
            .difference());
  }

  private static String describe(GoldenDifference difference) {
    String member = GoldenOutputReport.memberName(difference);
    String subject = difference.name() + (member == null ? "" : " of " + member);
    GoldenDifference.ItemChanges items = difference.items();
    return items == null
        ? "%s: %s to %s".formatted(subject, shown(difference.before()), shown(difference.after()))
        : "%s: %s removed, %s added"
            .formatted(subject, items.removed().size(), items.added().size());
  }

  private static String shown(@Nullable Object value) {
    return value == null ? "none" : NumberFormats.display(value);
  }

  static Section asTestCases(List<GoldenCaseResult> results) {
    return new Section.TestCases(results.stream().map(GoldenSummary::asTestCase).toList());
  }

  private static Section.TestCase asTestCase(GoldenCaseResult result) {
    Stream<String> differences =
        result.differences().stream()
            .map(
                each ->
                    each.output()
                        + ": "
                        + describe(each.difference())
                        + Optional.ofNullable(GoldenOutputReport.describeCauses(each.causes()))
                            .map(cause -> ", from " + cause)
                            .orElse(""));
    return new Section.TestCase(
        result.name(),
        result.status().passes() ? "" : result.status().toString(),
        result.status() == GoldenCaseResult.Status.FAILED,
        Stream.concat(result.errors().stream().flatMap(String::lines), differences).toList());
  }
}
