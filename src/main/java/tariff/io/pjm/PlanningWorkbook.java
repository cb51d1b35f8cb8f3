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
 * PJM's planning-parameters workbook. Its layout shifts each year, so only labels are relied on.
 */
public final class PlanningWorkbook {
  static final String ZONE = "zone";
  static final String CONE_AREA = "cone_area";
  static final String IRM = "installedreservemargin.*";
  static final String EFORD = "poolwide.*eford.*";
  static final String ELCC = "referenceresource.*(ucap|elcc).*";
  static final String FPR = "forecastpoolrequirement.*";
  static final String FRR_OBLIGATION = ".*frrobligation.*";
  static final String REQUIREMENT = "reliabilityrequirement(mw)?";
  private static final String CONE_AREA_ROW = "conearea\\d+";
  private static final Pattern YEAR = Pattern.compile("20\\d\\d ?[-/] ?(20)?\\d\\d");

  private final LabelledSheet parameters;
  private final LabelledSheet costs;
  private final List<Cell> areaHeadings;
  private final List<Cell> costHeadings;
  private final Cell title;
  private final DeliveryYear year;

  /**
   * Finds the two sheets and their headings.
   *
   * @throws InvalidInputException saying which is missing
   */
  public PlanningWorkbook(UserFile file, Consumer<String> warn) {
    Location at = Location.of(file.name());
    if (!file.isWorkbook()) {
      throw new InvalidInputException(
          at, "This is not a workbook. Give PJM's planning parameters as .xlsx.");
    }
    List<LabelledSheet> sheets = SheetGrid.allIn(file).stream().map(LabelledSheet::new).toList();
    parameters =
        sheetWith(REQUIREMENT, sheets, warn)
            .orElseThrow(() -> lacks(at, "a row 'Reliability Requirement' with figures"));
    costs =
        sheetWith(CONE_AREA_ROW, sheets, warn)
            .orElseThrow(() -> lacks(at, "the 'Net CONE' sheet, with rows 'CONE Area 1' and on"));
    areaHeadings =
        parameters
            .headingsAbove(
                parameters.label(REQUIREMENT).orElseThrow().line(),
                row -> row.stream().anyMatch(cell -> cell.key().equals("rto")))
            .orElseThrow(() -> lacks(parameters.at(), "a row of area names, from 'RTO' on"));
    costHeadings =
        costs
            .headingsAbove(
                costs.label(CONE_AREA_ROW).orElseThrow().line(),
                row -> row.stream().filter(cell -> cell.key().contains("cone")).count() > 1)
            .orElseThrow(() -> lacks(costs.at(), "the headings above 'CONE Area 1'"));
    title =
        Stream.of(parameters, costs)
            .flatMap(sheet -> sheet.labels().stream().limit(3))
            .filter(cell -> YEAR.matcher(cell.text()).find())
            .findFirst()
            .orElseThrow(() -> lacks(parameters.at(), "a title that names the delivery year"));
    year =
        InvalidInputException.locate(
            title.at(),
            () ->
                DeliveryYear.parse(
                    YEAR.matcher(title.text()).results().findFirst().orElseThrow().group()));
  }

  private static Optional<LabelledSheet> sheetWith(
      String label, List<LabelledSheet> sheets, Consumer<String> warn) {
    List<LabelledSheet> candidates =
        sheets.stream().filter(sheet -> sheet.beside(label).isPresent()).toList();
    return candidates.isEmpty()
        ? Optional.empty()
        : Optional.of(SheetGrid.choose(candidates, LabelledSheet::grid, warn));
  }

  static InvalidInputException lacks(Location at, String what) {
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
    return title.at();
  }

  Cell title() {
    return title;
  }

  LabelledSheet parameters() {
    return parameters;
  }

  LabelledSheet costs() {
    return costs;
  }

  /** A figure of the region, from the sheet of parameters or else from the sheet of costs. */
  Optional<Cell> ofRegion(String label) {
    return parameters.beside(label).or(() -> costs.beside(label));
  }

  /** The modelled areas, each with its column. */
  Map<Member, Integer> areas(Geography geography) {
    Map<Member, Integer> areas = new LinkedHashMap<>();
    int labels = parameters.label(REQUIREMENT).orElseThrow().column();
    for (Cell heading : areaHeadings) {
      boolean known = geography.member(ProvisionKey.AREA, heading.text()).isPresent();
      if (heading.column() > labels
          && (known || ofArea(REQUIREMENT, heading.column()).flatMap(Cell::number).isPresent())) {
        if (areas.put(
                InvalidInputException.locate(
                    heading.at(), () -> geography.require(ProvisionKey.AREA, heading.text())),
                heading.column())
            != null) {
          throw new InvalidInputException(
              heading.at(), Texts.quote(heading.text()) + " has two columns. Keep one.");
        }
      }
    }
    return areas;
  }

  /** The labels of the table of areas. */
  List<Cell> areaLabels() {
    return parameters.labels().stream()
        .filter(label -> label.line() > areaHeadings.get(0).line())
        .toList();
  }

  /**
   * An area's cell in the first row whose label matches, unless it says that there is no figure.
   */
  Optional<Cell> ofArea(String label, int column) {
    return areaLabels().stream()
        .filter(cell -> cell.key().matches(label))
        .findFirst()
        .flatMap(row -> figure(parameters.cell(row.line(), column)));
  }

  /** The row of each CONE Area, zone and LDA on the sheet of costs. */
  Map<Member, Integer> costRows(Geography geography, String scope) {
    Map<Member, Integer> rows = new LinkedHashMap<>();
    for (Cell label : costs.labels()) {
      if (label.line() > costHeadings.get(0).line()
          && label.key().matches(CONE_AREA_ROW) == scope.equals(CONE_AREA)) {
        geography
            .member(scope, label.key().replace("conearea", ""))
            .ifPresent(member -> rows.putIfAbsent(member, label.line()));
      }
    }
    return rows;
  }

  /** The columns of the sheet of costs whose headings match, from the left. */
  List<Integer> costColumns(String heading) {
    return costHeadings.stream()
        .filter(cell -> cell.key().matches(heading))
        .map(Cell::column)
        .toList();
  }

  /** The cell in the last column whose heading matches. */
  Optional<Cell> cost(String heading, int line) {
    List<Integer> columns = costColumns(heading);
    return columns.isEmpty()
        ? Optional.empty()
        : figure(costs.cell(line, columns.get(columns.size() - 1)));
  }

  /** The heading of a year's CONE in dollars a MW-year. */
  static String annualCone(DeliveryYear year) {
    return "(?!.*(net|day)).*%s(%s|%s).*cone.*"
        .formatted(
            year.startYear(),
            year.startYear() + 1,
            Integer.toString(year.startYear() + 1).substring(2));
  }

  /** Where no heading names this year, the last annual CONE is this year's. */
  Optional<Cell> cone(int line) {
    List<Integer> annual = costColumns("(?!.*(net|day)).*cone.*year.*");
    return annual.isEmpty()
        ? cost(annualCone(year), line)
        : figure(costs.cell(line, annual.get(annual.size() - 1)));
  }

  private static Optional<Cell> figure(Optional<Cell> cell) {
    return cell.filter(each -> each.isFigure() || !each.key().matches("|na|tbd"));
  }
}
