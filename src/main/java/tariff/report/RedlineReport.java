package tariff.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.market.DemandCurves;
import tariff.model.YearSpan;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.redline.ProvisionChange;
import tariff.review.redline.ValueImpact;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;
import tariff.rules.selection.ProvisionSelector;

/** The result of {@code redline}. */
public final class RedlineReport {
  private RedlineReport() {}

  /** The rules before or after, with what they give where inputs were at hand. */
  public record Side(
      ProvisionSelector rules,
      @Nullable DemandCurves curves,
      @Nullable Auction auction,
      @Nullable Lineage lineage) {
    /** Returns a side for which no parameters were given. */
    public static Side ofRules(ProvisionSelector rules) {
      return new Side(rules, null, null, null);
    }

    public Map<ValueKey, Value> values() {
      return curves == null || lineage == null
          ? Map.of()
          : ValueImpact.collectValues(curves, auction, lineage);
    }

    List<String> basis() {
      return lineage == null
          ? List.of(LineageReport.filings(counted(), rules.filter()))
          : LineageReport.lines(lineage);
    }

    private List<Filing> counted() {
      return YearSpan.partition(
              rules.ruleSet().provisions().stream().map(Provision::years).toList())
          .stream()
          .flatMap(span -> rules.select(span.first()).inForce().stream())
          .map(Provision::filing)
          .filter(filing -> !filing.isPractice())
          .distinct()
          .sorted(Filing.BY_RANK)
          .toList();
    }
  }

  public static Document of(
      String title, List<ProvisionChange> changes, Side before, Side after, List<String> warnings) {
    List<Section> sections = new ArrayList<>();
    List<JsonObject> rows = changes.stream().map(RedlineReport::change).toList();
    Map<YearSpan, List<Section.RedlineEdit>> edits = new LinkedHashMap<>();
    changes.forEach(
        change ->
            edits.computeIfAbsent(change.years(), unused -> new ArrayList<>()).add(edit(change)));
    edits.forEach(
        (years, inSpan) -> sections.add(new Section.RedlineEdits("For " + years, inSpan)));
    if (changes.isEmpty()) {
      sections.add(new Section.Paragraph("No provision changes."));
    }
    sections.add(
        new Table(
            "changes",
            "Changes",
            Column.of(
                "name",
                "Provision",
                "years",
                "For",
                "change",
                "Change",
                "before",
                "Before",
                "after",
                "After",
                "retroactive",
                "Reaches a year already begun"),
            rows,
            Visibility.BULK));
    JsonObject data =
        new JsonObject()
            .put("title", title)
            .put("warnings", warnings)
            .put("changes", rows)
            .put("impact", List.of());
    DemandCurves curves = after.curves;
    if (curves != null) {
      sections.addAll(
          ImpactReport.of(ValueImpact.between(before.values(), after.values()), curves, data));
    }
    return new Document(title, basis(before.basis(), after.basis()), data, sections, true);
  }

  private static List<String> basis(List<String> before, List<String> after) {
    return Stream.concat(
            before.stream().filter(line -> !after.contains(line)).map(line -> "Before. " + line),
            after.stream()
                .map(
                    line ->
                        before.contains(line) || line.startsWith("Note") ? line : "After. " + line))
        .toList();
  }

  private static JsonObject change(ProvisionChange change) {
    return RulesReport.subject(change.key())
        .put("years", change.years().toString())
        .put("change", change.kind())
        .put("before", change.before() == null ? null : change.before().text())
        .put("after", change.after() == null ? null : change.after().text())
        .put("docket", change.filing().docket())
        .put("citation", standing(change).citation())
        .put("retroactive", change.isRetroactive());
  }

  private static Provision standing(ProvisionChange change) {
    return requireNonNull(change.after() == null ? change.before() : change.after());
  }

  private static Section.RedlineEdit edit(ProvisionChange change) {
    Provision before = change.before();
    String source = standing(change).citation();
    if (before != null) {
      source +=
          change.changesCitation()
              ? ", which was " + before.citation()
              : "; before: " + before.shortLocation();
    }
    String flag =
        change.isRetroactive()
            ? "Reaches %s, which had begun when %s took effect on %s."
                .formatted(
                    change.years().first(), change.filing().docket(), change.filing().effective())
            : "";
    return new Section.RedlineEdit(
        "%s, %s (%s)".formatted(change.key(), change.kind(), source),
        flag,
        WordDiff.of(
            before == null ? List.of() : before.tokens(),
            change.after() == null ? List.of() : change.after().tokens()));
  }
}
