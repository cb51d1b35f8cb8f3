package tariff.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Visibility;
import tariff.review.coverage.Coverage;
import tariff.review.coverage.Coverage.Outcome;
import tariff.review.coverage.Coverage.Status;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;

/** Builds the list of the formulas and figures that no example or golden case pins. */
public final class CoverageReport {
  private static final List<Column<Provision>> PROVISION =
      List.of(ProvisionColumns.SUBJECT, ProvisionColumns.YEARS, ProvisionColumns.FILE);

  private static final List<Column<Provision>> UNUSED =
      Column.concat(PROVISION, List.of(ProvisionColumns.LINE));

  private static final List<Column<Outcome>> FIGURE =
      Column.concat(
          Column.composeAll(PROVISION, (Outcome row) -> row.figure().provision()),
          List.of(
              Column.of("line", "Line", row -> row.figure().location().line()),
              Column.of("column", "Column", row -> row.figure().location().column()),
              Column.of("figure", "Figure", row -> row.figure().text()),
              Column.of("unnoticed", "Passes as", row -> String.join(" or ", row.unnoticed()))));

  private static final List<Column<Outcome>> FIGURE_WITH_STATUS =
      Column.concat(
          FIGURE,
          List.of(
              Column.of("status", "Status", row -> row.status().name().toLowerCase(Locale.ROOT)),
              Column.of("pinned_by", "Pinned by", row -> String.join(", ", row.pinnedBy()))));

  private CoverageReport() {}

  /**
   * Builds the result, which passes if nothing is left unpinned.
   *
   * @param notApproved the golden cases that were needed but are not as approved
   */
  public static Document of(Coverage coverage, List<String> notApproved) {
    List<Section> sections = new ArrayList<>();
    List<Outcome> unpinned = coverage.figures(Status.UNPINNED);
    List<Outcome> oneWay = coverage.figures(Status.ONE_WAY);
    sections.add(
        table("unused", "Formulas that no example or golden case uses", UNUSED, coverage.unused()));
    sections.add(table("unpinned", "Figures that nothing pins", FIGURE, unpinned));
    sections.add(table("one_way", "Figures that are pinned in one direction", FIGURE, oneWay));
    sections.add(
        new Section.Table<>(
            "figures", "Every figure", FIGURE_WITH_STATUS, coverage.figures(), Visibility.BULK));
    sections.add(new Section.Verdict(summary(coverage, unpinned.size(), oneWay.size())));
    if (!coverage.isComplete() && !notApproved.isEmpty()) {
      sections.add(
          new Section.Paragraph(
              "A golden result that is not as approved pins nothing. These cases have one, or"
                  + " cannot be run: "
                  + String.join(", ", notApproved)
                  + "."));
    }
    List<String> dockets = coverage.filings().stream().map(Filing::docket).toList();
    JsonObject data =
        new JsonObject()
            .put("filings", dockets)
            .put("passed", coverage.isComplete())
            .put("formulas", coverage.formulas())
            .put("unused", JsonObject.listOf(UNUSED, coverage.unused()))
            .put("figures", JsonObject.listOf(FIGURE_WITH_STATUS, coverage.figures()))
            .put("not_approved", notApproved);
    return new Document(
        "Coverage by examples and golden cases",
        List.of("Filings: " + String.join(", ", dockets)),
        data,
        sections,
        coverage.isComplete());
  }

  private static <R> Section table(
      String name, String title, List<Column<R>> columns, List<R> rows) {
    return new Section.Table<>(
        name, title, columns, rows, rows.isEmpty() ? Visibility.EXTRA : Visibility.SUMMARY);
  }

  private static String summary(Coverage coverage, int unpinned, int oneWay) {
    return "Used: %d of %s. Pinned: %d of %s%s.%s"
        .formatted(
            coverage.formulas() - coverage.unused().size(),
            NumberFormats.count(coverage.formulas(), "formula"),
            coverage.figures().size() - unpinned,
            NumberFormats.count(coverage.figures().size(), "figure"),
            oneWay == 0 ? "" : ", " + oneWay + " of them in one direction only",
            coverage.isComplete()
                ? ""
                : " Add examples for the rest, with values worked out from the filing's text.");
  }
}
