package tariff.io.pjm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.model.Rational;
import tariff.review.reconcile.PostedFigure;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;

/**
 * Extracts the results that PJM's workbook posts (CONE, Net CONE, offsets and curve points), so
 * that they can be compared with what the rules compute.
 */
public final class WorkbookResults {
  private static final Pattern POINT_PRICE = Pattern.compile("point(\\w{1,4}?)(?:ucap)?price.*");

  private final PlanningWorkbook book;
  private final Geography geography;
  private final List<PostedFigure> posted = new ArrayList<>();

  private WorkbookResults(PlanningWorkbook book, Geography geography) {
    this.book = book;
    this.geography = geography;
  }

  public static List<PostedFigure> of(PlanningWorkbook book, Geography geography) {
    WorkbookResults results = new WorkbookResults(book, geography);
    results.readCosts();
    book.areaColumns(geography).forEach(results::readArea);
    return results.posted;
  }

  private void readCosts() {
    book.costRows(geography, PlanningWorkbook.CONE_AREA)
        .forEach(
            (area, line) -> {
              add(area, "cone", book.coneCell(line));
              geography.members(PlanningWorkbook.ZONE).stream()
                  .filter(area::overlaps)
                  .limit(1)
                  .forEach(
                      zone -> add(zone, "gross_cone", book.costCell("grosscone.*day.*", line)));
            });
    book.costRows(geography, ProvisionKey.AREA)
        .forEach(
            (area, line) -> {
              add(area, "cone", book.coneCell(line));
              add(area, "gross_cone", book.costCell("grosscone.*day.*", line));
              add(area, "net_eas", book.costCell(WorkbookInputs.OFFSET, line));
              add(area, PostedFigure.NET_CONE_ICAP, book.costCell("netcone.*day.*icap.*", line));
              add(area, "net_cone", book.costCell("netcone.*day.*ucap.*", line));
            });
  }

  private void readArea(Member area, int column) {
    add(area, "gross_cone", book.areaCell("grosscone.*", column));
    add(area, "net_cone", book.areaCell("netcone.*", column));
    add(area, "eas_offset", book.areaCell("easvalue.*", column));
    int adjustedCurveLine =
        book.parametersSheet()
            .findLabel("vrrcurveadjusted.*")
            .map(Cell::line)
            .orElse(Integer.MAX_VALUE);
    int vertex = 0;
    for (Cell label : book.areaLabels()) {
      Matcher point = POINT_PRICE.matcher(label.key());
      Cell price =
          point.matches()
              ? book.parametersSheet()
                  .cell(label.line(), column)
                  .filter(cell -> cell.number().isPresent())
                  .orElse(null)
              : null;
      Cell mw =
          price == null
              ? null
              : book.areaLabels().stream()
                  .filter(
                      other ->
                          other.line() > label.line()
                              && other.key().matches("point" + point.group(1) + "(ucap)?level.*"))
                  .findFirst()
                  .flatMap(other -> book.parametersSheet().cell(other.line(), column))
                  .filter(cell -> cell.number().isPresent())
                  .orElse(null);
      if (price != null && mw != null) {
        posted.add(
            new PostedFigure.Point(
                area,
                point.group(1),
                label.line() > adjustedCurveLine ? 0 : ++vertex,
                toAmount(area, "price", price),
                toAmount(area, "mw", mw)));
      }
    }
  }

  private void add(Member member, String name, Optional<Cell> cell) {
    cell.filter(each -> each.number().isPresent())
        .ifPresent(each -> posted.add(toAmount(member, name, each)));
  }

  private static PostedFigure.Amount toAmount(Member member, String name, Cell cell) {
    return new PostedFigure.Amount(
        member, name, Rational.of(WorkbookInputs.number(cell)), cell.address(), cell.isTyped());
  }
}
