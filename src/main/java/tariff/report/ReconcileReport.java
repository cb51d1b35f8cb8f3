package tariff.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.review.reconcile.Reconciliation;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Lineage;

/** The result of {@code reconcile}. */
public final class ReconcileReport {
  /** Deep enough to reach the figures that a value is made from. */
  private static final int LEVELS = 4;

  private ReconcileReport() {}

  public static Document of(Reconciliation reconciliation, Lineage lineage, List<String> warnings) {
    List<JsonObject> rows = new ArrayList<>();
    Set<String> trees = new LinkedHashSet<>();
    for (Reconciliation.Discrepancy each : reconciliation.discrepancies()) {
      Member member = each.posted().member();
      String tree = ExplainReport.tree(each.derivation(), lineage.rules(), LEVELS);
      trees.add(tree);
      rows.add(
          new JsonObject()
              .put(
                  "area",
                  member.scope().equals(ProvisionKey.AREA) ? member.name() : member.toString())
              .put("name", each.name())
              .put("posted", each.posted().amount().toDecimal(each.decimals()))
              .put(
                  "computed",
                  each.computed() == null ? null : each.computed().toDecimal(each.decimals()))
              .put("cell", each.posted().cell())
              .put("derivation", tree));
    }
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section.Paragraph(
                    "%s in %s."
                        .formatted(
                            NumberFormats.count(rows.size(), "difference"),
                            NumberFormats.count(
                                reconciliation.comparedCount(), "posted figure")))));
    sections.add(
        new Section.Table(
            "differences",
            "Differences",
            Column.of(
                "area",
                "Area",
                "name",
                "Value",
                "posted",
                "Posted",
                "computed",
                "By the rules",
                "cell",
                "Cell"),
            rows,
            rows.isEmpty() ? Section.Visibility.BULK : Section.Visibility.MAIN));
    trees.forEach(tree -> sections.add(new Section.Preformatted(tree)));

    return new Document(
        "The workbook for " + lineage.rules().year() + " against the rules",
        LineageReport.lines(lineage),
        LineageReport.fields(lineage, warnings)
            .put("compared", reconciliation.comparedCount())
            .put("differences", rows),
        sections,
        rows.isEmpty());
  }
}
