package tariff.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.review.reconcile.Reconciliation;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;

/**
 * Builds the result of the {@code reconcile} command: the figures in PJM's planning workbook that
 * differ from what the rules compute, each with its derivation.
 */
public final class ReconcileReport {
  /**
   * The levels of a derivation to show, which are enough to reach the figures that a value is
   * computed from.
   */
  private static final int DERIVATION_DEPTH = 4;

  private static final List<Column<Reconciliation.Discrepancy>> COLUMNS =
      List.of(
          Column.of("area", "Area", row -> memberName(row.posted().member())),
          Column.of("name", "Value", Reconciliation.Discrepancy::name),
          Column.of("posted", "Posted", row -> row.posted().amount().toDecimal(row.decimals())),
          Column.of(
              "computed",
              "By the rules",
              row -> row.computed() == null ? null : row.computed().toDecimal(row.decimals())),
          Column.of("cell", "Cell", row -> row.posted().cell()));

  private static final Column<Reconciliation.Discrepancy> TYPED =
      Column.of("typed_in", "Typed in", row -> row.posted().isLiteral());

  private ReconcileReport() {}

  public static Document of(
      Reconciliation reconciliation, boolean hasResults, Lineage lineage, List<String> warnings) {
    List<Reconciliation.Discrepancy> rows = reconciliation.discrepancies();
    List<Column<Reconciliation.Discrepancy>> columns =
        Column.concat(
            COLUMNS,
            hasResults ? List.of(TYPED) : List.of(),
            List.of(Column.hidden("derivation", row -> derivationTree(row, lineage))));
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section.Verdict(
                    "%s in %s."
                        .formatted(
                            NumberFormats.count(rows.size(), "difference"),
                            NumberFormats.count(
                                reconciliation.comparedCount(), "posted figure")))));
    long typed = rows.stream().filter(row -> row.posted().isLiteral()).count();
    if (hasResults && typed > 0) {
      sections.add(
          new Section.Paragraph(
              "In %s of them PJM typed in the figure, or a part of it, so no formula says how it was reached."
                  .formatted(typed)));
    }
    sections.add(
        new Section.Table<>(
            "differences",
            "Differences",
            columns,
            rows,
            rows.isEmpty() ? Section.Visibility.BULK : Section.Visibility.MAIN));
    rows.stream()
        .map(row -> derivationTree(row, lineage))
        .filter(Objects::nonNull)
        .distinct()
        .forEach(tree -> sections.add(new Section.Preformatted(tree)));

    return new Document(
        "The workbook for " + lineage.rules().year() + " against the rules",
        LineageReport.headerLines(lineage),
        LineageReport.toJson(lineage, warnings)
            .put("compared", reconciliation.comparedCount())
            .put("differences", JsonObject.listOf(columns, rows)),
        sections,
        rows.isEmpty());
  }

  private static @Nullable String derivationTree(Reconciliation.Discrepancy row, Lineage lineage) {
    Derivation derivation = row.derivation();
    return derivation == null
        ? null
        : ExplainReport.renderTree(derivation, lineage.rules(), DERIVATION_DEPTH);
  }

  private static String memberName(Member member) {
    return member.scope().equals(ProvisionKey.AREA) ? member.name() : member.toString();
  }
}
