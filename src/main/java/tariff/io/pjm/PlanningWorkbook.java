package tariff.io.pjm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.io.table.SheetGrid;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.util.Texts;

/**
 * The workbook of planning parameters that PJM posts before a Base Residual Auction.
 *
 * <p>Two of its sheets are used. The parameters sheet has the region's figures and a column for
 * each modelled area. The costs sheet ("Net CONE") has a row for each CONE Area, zone and
 * Locational Deliverability Area (LDA), where CONE is the Cost of New Entry. The layout shifts from
 * year to year, so cells are found by their labels, as {@link LabelledSheet} describes.
 */
public final class PlanningWorkbook {
  static final String ZONE = "zone";
  static final String CONE_AREA = "cone_area";

  // Patterns for row labels, matched against a label's letters and digits in lower case.
  static final String IRM = "installedreservemargin.*";
  static final String EFORD = "poolwide.*eford.*";
  static final String ELCC = "referenceresource.*(ucap|elcc).*";
  static final String FPR = "forecastpoolrequirement.*";
  static final String FRR_OBLIGATION = ".*frrobligation.*";
  static final String REQUIREMENT = "reliabilityrequirement(mw)?";
  private static final String CONE_AREA_ROW = "conearea\\d+";
  private static final Pattern YEAR = Pattern.compile("20\\d\\d ?[-/] ?(20)?\\d\\d");

  private final LabelledSheet parametersSheet;
  private final LabelledSheet costsSheet;
  private final List<Cell> areaHeadings;
  private final List<Cell> costHeadings;
  private final Cell title;
  private final DeliveryYear year;

  private PlanningWorkbook(
      LabelledSheet parametersSheet,
      LabelledSheet costsSheet,
      List<Cell> areaHeadings,
      List<Cell> costHeadings,
      Cell title,
      DeliveryYear year) {
    this.parametersSheet = parametersSheet;
    this.costsSheet = costsSheet;
    this.areaHeadings = areaHeadings;
    this.costHeadings = costHeadings;
    this.title = title;
    this.year = year;
  }

  /**
   * Reads a workbook, and finds its two sheets, their headings and its delivery year.
   *
   * @throws InvalidInputException if the file is not a workbook, or lacks any of those
   */
  public static PlanningWorkbook read(UserFile file, Consumer<String> warn) {
    Location at = Location.of(file.name());
    if (!file.isWorkbook()) {
      throw new InvalidInputException(
          at, "This is not a workbook. Give PJM's planning parameters as .xlsx.");
    }
    List<LabelledSheet> sheets = SheetGrid.allIn(file).stream().map(LabelledSheet::read).toList();
    LabelledSheet parametersSheet =
        findSheetWith(REQUIREMENT, sheets, warn)
            .orElseThrow(
                () -> missingPartError(at, "a row 'Reliability Requirement' with figures"));
    LabelledSheet costsSheet =
        findSheetWith(CONE_AREA_ROW, sheets, warn)
            .orElseThrow(
                () -> missingPartError(at, "the 'Net CONE' sheet, with rows 'CONE Area 1' and on"));
    List<Cell> areaHeadings =
        parametersSheet
            .headingsAbove(
                parametersSheet.findLabel(REQUIREMENT).orElseThrow().line(),
                row -> row.stream().anyMatch(cell -> cell.key().equals("rto")))
            .orElseThrow(
                () ->
                    missingPartError(
                        parametersSheet.location(), "a row of area names, from 'RTO' on"));
    List<Cell> costHeadings =
        costsSheet
            .headingsAbove(
                costsSheet.findLabel(CONE_AREA_ROW).orElseThrow().line(),
                row -> row.stream().filter(cell -> cell.key().contains("cone")).count() > 1)
            .orElseThrow(
                () -> missingPartError(costsSheet.location(), "the headings above 'CONE Area 1'"));
    Cell title =
        Stream.of(parametersSheet, costsSheet)
            .flatMap(sheet -> sheet.labels().stream().limit(3))
            .filter(cell -> YEAR.matcher(cell.text()).find())
            .findFirst()
            .orElseThrow(
                () ->
                    missingPartError(
                        parametersSheet.location(), "a title that names the delivery year"));
    DeliveryYear year = yearIn(title).orElseThrow();
    return new PlanningWorkbook(
        parametersSheet, costsSheet, areaHeadings, costHeadings, title, year);
  }

  /** Returns the delivery year that a title names, if it names one. */
  static Optional<DeliveryYear> yearIn(Cell title) {
    return YEAR.matcher(title.text())
        .results()
        .findFirst()
        .map(
            match ->
                InvalidInputException.locate(
                    title.location(), () -> DeliveryYear.parse(match.group())));
  }

  private static Optional<LabelledSheet> findSheetWith(
      String label, List<LabelledSheet> sheets, Consumer<String> warn) {
    List<LabelledSheet> candidates =
        sheets.stream().filter(sheet -> sheet.figureBeside(label).isPresent()).toList();
    return candidates.isEmpty()
        ? Optional.empty()
        : Optional.of(SheetGrid.choose(candidates, LabelledSheet::grid, warn));
  }

  static InvalidInputException missingPartError(Location at, String what) {
    return new InvalidInputException(
        at,
        "The workbook lacks "
            + what
            + ". Give PJM's planning parameters as posted, or a YAML file.");
  }

  public DeliveryYear year() {
    return year;
  }

  public Location yearLocation() {
    return title.location();
  }

  Cell title() {
    return title;
  }

  LabelledSheet parametersSheet() {
    return parametersSheet;
  }

  LabelledSheet costsSheet() {
    return costsSheet;
  }

  /** Returns a region-wide figure from the parameters sheet, or else from the costs sheet. */
  Optional<Cell> regionCell(String label) {
    return parametersSheet.figureBeside(label).or(() -> costsSheet.figureBeside(label));
  }

  /** Returns the modelled areas, each with its column on the parameters sheet. */
  Map<Member, Integer> areaColumns(Geography geography) {
    Map<Member, Integer> areas = new LinkedHashMap<>();
    int labelColumn = parametersSheet.findLabel(REQUIREMENT).orElseThrow().column();
    for (Cell heading : areaHeadings) {
      boolean known = geography.member(ProvisionKey.AREA, heading.text()).isPresent();
      if (heading.column() > labelColumn
          && (known || areaCell(REQUIREMENT, heading.column()).flatMap(Cell::number).isPresent())) {
        if (areas.put(
                InvalidInputException.locate(
                    heading.location(), () -> geography.require(ProvisionKey.AREA, heading.text())),
                heading.column())
            != null) {
          throw new InvalidInputException(
              heading.location(), Texts.quote(heading.text()) + " has two columns. Keep one.");
        }
      }
    }
    return areas;
  }

  /** Returns the row labels below the area headings on the parameters sheet. */
  List<Cell> areaLabels() {
    return parametersSheet.labels().stream()
        .filter(label -> label.line() > areaHeadings.get(0).line())
        .toList();
  }

  /**
   * Returns the cell in an area's column and the first row whose label matches. The result is empty
   * if the cell is blank or holds a placeholder such as "N/A".
   */
  Optional<Cell> areaCell(String label, int column) {
    return areaLabels().stream()
        .filter(cell -> cell.key().matches(label))
        .findFirst()
        .flatMap(row -> withoutPlaceholder(parametersSheet.cell(row.line(), column)));
  }

  /** Returns the line on the costs sheet of each member of a scope: CONE Areas, zones or areas. */
  Map<Member, Integer> costRows(Geography geography, String scope) {
    Map<Member, Integer> rows = new LinkedHashMap<>();
    for (Cell label : costsSheet.labels()) {
      if (label.line() > costHeadings.get(0).line()
          && label.key().matches(CONE_AREA_ROW) == scope.equals(CONE_AREA)) {
        geography
            .member(scope, label.key().replace("conearea", ""))
            .ifPresent(member -> rows.putIfAbsent(member, label.line()));
      }
    }
    return rows;
  }

  /** Returns the columns of the costs sheet whose headings match, from left to right. */
  List<Integer> costColumns(String heading) {
    return costHeadings.stream()
        .filter(cell -> cell.key().matches(heading))
        .map(Cell::column)
        .toList();
  }

  /** Returns the cell on a line of the costs sheet, in the last column whose heading matches. */
  Optional<Cell> costCell(String heading, int line) {
    List<Integer> columns = costColumns(heading);
    return columns.isEmpty()
        ? Optional.empty()
        : withoutPlaceholder(costsSheet.cell(line, columns.get(columns.size() - 1)));
  }

  /** Returns the pattern for the heading of a delivery year's gross CONE in $/MW-year. */
  static String annualConePattern(DeliveryYear year) {
    return "(?!.*(net|day)).*%s(%s|%s).*cone.*"
        .formatted(
            year.startYear(),
            year.startYear() + 1,
            Integer.toString(year.startYear() + 1).substring(2));
  }

  /**
   * Returns this delivery year's gross CONE, in $/MW-year, on a line of the costs sheet. It is
   * taken from the last column headed as a CONE per year, or else from the column that names this
   * year.
   */
  Optional<Cell> coneCell(int line) {
    List<Integer> annual = costColumns("(?!.*(net|day)).*cone.*year.*");
    return annual.isEmpty()
        ? costCell(annualConePattern(year), line)
        : withoutPlaceholder(costsSheet.cell(line, annual.get(annual.size() - 1)));
  }

  private static Optional<Cell> withoutPlaceholder(Optional<Cell> cell) {
    return cell.filter(each -> each.isFigure() || !each.key().matches("|na|tbd"));
  }
}
