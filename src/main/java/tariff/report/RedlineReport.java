package tariff.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.market.DemandCurves;
import tariff.model.YearSpan;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.redline.PaymentImpact;
import tariff.review.redline.ProvisionChange;
import tariff.review.redline.ValueImpact;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.SelectionStatus;

/**
 * Builds the result of the {@code redline} command: the provisions that differ between two versions
 * of the rules, marked word by word, and, if parameters were given, the effect on the curves and
 * the auction.
 */
public final class RedlineReport {
  private static final List<Column<ProvisionChange>> COLUMNS =
      Column.concat(
          Column.composeAll(ProvisionColumns.KEY, ProvisionChange::key),
          List.of(
              Column.of("years", "For", change -> change.years().toString()),
              Column.of("change", "Change", ProvisionChange::kind),
              Column.of(
                  "before",
                  "Before",
                  change -> change.before() == null ? null : change.before().text()),
              Column.of(
                  "after",
                  "After",
                  change -> change.after() == null ? null : change.after().text()),
              Column.hidden("docket", change -> change.filing().docket()),
              Column.hidden("citation", change -> latestVersion(change).citation()),
              Column.hidden("cause", change -> cause(change).isEmpty() ? null : cause(change)),
              Column.of(
                  "retroactive", "Reaches a year already begun", ProvisionChange::isRetroactive)));

  private RedlineReport() {}

  /**
   * The rules before or after the change, and the results computed under them.
   *
   * @param curves the demand curves, or null if no parameters were given
   * @param auction the cleared auction, or null if no offers were given
   * @param lineage the rule values that were used, or null if no parameters were given
   */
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

    List<String> headerLines() {
      return lineage == null
          ? List.of(LineageReport.filingsLine(filingsInForce(), rules.filter()))
          : LineageReport.headerLines(lineage);
    }

    private List<Filing> filingsInForce() {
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
    Map<YearSpan, List<Section.RedlineEdit>> edits = new LinkedHashMap<>();
    changes.forEach(
        change ->
            edits.computeIfAbsent(change.years(), unused -> new ArrayList<>()).add(toEdit(change)));
    edits.forEach(
        (years, inSpan) -> sections.add(new Section.RedlineEdits("For " + years, inSpan)));

    sections.add(new Table<>("changes", "Changes", COLUMNS, changes, Visibility.BULK));
    JsonObject data =
        new JsonObject()
            .put("title", title)
            .put("warnings", warnings)
            .put("changes", JsonObject.listOf(COLUMNS, changes))
            .put("impact", List.of());
    List<Section> effect = new ArrayList<>(List.of(Verdicts.ofRedline(changes, before, after)));
    DemandCurves curves = after.curves;
    if (curves != null) {
      effect.addAll(ImpactReport.addImpacts(before.values(), after.values(), curves, data));
    }
    Auction old = before.auction;
    Auction now = after.auction;
    if (old != null && now != null) {
      effect.addAll(
          PaymentImpactReport.add(
              PaymentImpact.between(old.settlement(), now.settlement()),
              now.curves().priceUnit(),
              data));
    }
    // The charts and the auction's table come before the words, and the detail after them.
    Predicate<Section> isDetail =
        section -> section instanceof Table<?> table && !table.name().equals("clearing");
    sections.addAll(0, effect.stream().filter(isDetail.negate()).toList());
    sections.addAll(effect.stream().filter(isDetail).toList());
    return new Document(
        title, mergeHeaderLines(before.headerLines(), after.headerLines()), data, sections, true);
  }

  /** Returns a redline with the audit of its filing, which must pass for the whole to pass. */
  public static Document withAudit(Document redline, Document audit) {
    List<Section> sections = new ArrayList<>(redline.sections());
    sections.set(
        0,
        new Section.Verdict(
            "%s The audit against the filing's text %s."
                .formatted(redline.verdict().orElseThrow().text(), auditOutcome(audit))));
    sections.add(new Section.Paragraph(audit.title() + "."));
    audit.verdict().ifPresent(verdict -> sections.add(new Section.Paragraph(verdict.text())));
    for (Section section :
        audit.sections().stream().filter(each -> !(each instanceof Section.Verdict)).toList()) {
      sections.add(
          section instanceof Table<?> table && table.visibility().isExported()
              ? table.withVisibility(Visibility.EXTRA)
              : section);
    }
    return new Document(
        redline.title(),
        redline.headerLines(),
        redline.data().put("audit", audit.data()),
        sections,
        audit.passed());
  }

  private static String auditOutcome(Document audit) {
    if (!audit.passed()) {
      return "FAILS";
    }
    List<?> provisions = (List<?>) requireNonNull(audit.data().get("provisions"));
    long matched =
        provisions.stream()
            .filter(each -> "matched".equals(((JsonObject) each).get("verdict")))
            .count();
    return matched == provisions.size()
        ? "matches every provision that cites the tariff"
        : "matches only %s of %s; read the others against the text"
            .formatted(matched, NumberFormats.count(provisions.size(), "provision"));
  }

  /** Merges the two sides' header lines, and marks those that differ with "Before." or "After.". */
  static List<String> mergeHeaderLines(List<String> before, List<String> after) {
    return Stream.concat(
            before.stream().filter(line -> !after.contains(line)).map(line -> "Before. " + line),
            after.stream()
                .map(
                    line ->
                        before.contains(line) || line.startsWith("Note") ? line : "After. " + line))
        .toList();
  }

  /** Returns the provision after the change, or the one before it if it was removed. */
  private static Provision latestVersion(ProvisionChange change) {
    return requireNonNull(change.after() == null ? change.before() : change.after());
  }

  /** Says what brings a change about, unless it is simply that its filing takes effect. */
  private static String cause(ProvisionChange change) {
    Provision after = change.after();
    if (change.vacated() != null) {
      return "%s is vacated from %s.".formatted(change.vacated().docket(), change.date());
    }
    return after == null
            || (after.sectionDate() == null && SelectionReasons.events(after.filing()).isEmpty())
        ? ""
        : "%s: %s."
            .formatted(
                after.filing().docket(), SelectionReasons.of(after, SelectionStatus.IN_FORCE));
  }

  private static Section.RedlineEdit toEdit(ProvisionChange change) {
    Provision before = change.before();
    String source = latestVersion(change).citation();
    if (before != null) {
      source +=
          change.changesCitation()
              ? ", which was " + before.citation()
              : "; before: " + before.shortLocation();
    }
    String cause = cause(change);
    String warning =
        change.isRetroactive()
            ? "Reaches %s, which had begun when %s on %s."
                .formatted(
                    change.years().first(),
                    change.vacated() == null
                        ? change.filing().docket() + " took effect"
                        : "the filing was vacated",
                    change.date())
            : "";
    return new Section.RedlineEdit(
        "%s, %s (%s)".formatted(change.key(), change.kind(), source),
        Stream.of(cause, warning).filter(each -> !each.isEmpty()).collect(Collectors.joining(" ")),
        WordDiff.of(
            before == null ? List.of() : before.tokens(),
            change.after() == null ? List.of() : change.after().tokens()));
  }
}
