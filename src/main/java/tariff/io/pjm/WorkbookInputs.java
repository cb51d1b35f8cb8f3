package tariff.io.pjm;

import static tariff.io.pjm.PlanningWorkbook.CONE_AREA;
import static tariff.io.pjm.PlanningWorkbook.ZONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.OptionNames;
import tariff.io.parameters.ParametersFile;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.io.yaml.YamlNode;
import tariff.model.NumberLiteral;
import tariff.rules.ast.Body;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;

/**
 * Extracts from PJM's workbook the inputs that a delivery year's rules need. The workbook's
 * results, such as its curve points, are left for the rules to compute.
 */
public final class WorkbookInputs {
  /**
   * Matches the headings of the Net Energy and Ancillary Services (E&amp;AS) offset, in $/MW-year
   * of installed capacity.
   */
  static final String OFFSET = "(?!.*(ucap|day)).*(eas|energy).*(offset|revenue).*";

  static final String ANCILLARY = "(ancillary|reactive).*";

  private final PlanningWorkbook book;
  private final RulesInForce rules;
  private final Geography geography;
  private final OptionNames optionNames;
  private final Consumer<String> warn;
  private final Map<String, Map<String, List<YamlNode.Entry>>> sections = new LinkedHashMap<>();

  private WorkbookInputs(
      PlanningWorkbook book, RulesInForce rules, OptionNames optionNames, Consumer<String> warn) {
    this.book = book;
    this.rules = rules;
    this.optionNames = optionNames;
    this.warn = warn;
    geography = rules.geography();
  }

  /**
   * Returns the inputs in the structure of a parameters file, each with its cell as its location.
   *
   * @param rules the year's rules with every reading (a choice between interpretations of the
   *     tariff) at its default, which is how PJM computes
   * @throws InvalidInputException if the workbook does not fit the rules, or lacks a required input
   */
  public static YamlNode.Mapping of(
      PlanningWorkbook book, RulesInForce rules, OptionNames optionNames, Consumer<String> warn) {
    if (!rules.geography().scopes().keySet().containsAll(List.of(ZONE, CONE_AREA))) {
      throw new InvalidInputException(
          book.yearLocation(),
          "These rules have no zones and CONE Areas, so PJM's workbook does not fit them. Give a"
              + " YAML file.");
    }
    if (book.title().key().contains("incremental")) {
      throw new InvalidInputException(
          book.yearLocation(),
          "This workbook is for an Incremental Auction, whose layout is not read. Give a YAML"
              + " file.");
    }
    WorkbookInputs inputs = new WorkbookInputs(book, rules, optionNames, warn);
    inputs.readRegion();
    new WorkbookCone(book, rules, inputs, warn).readInputs();
    book.costRows(rules.geography(), ZONE).forEach(inputs::readOffset);
    inputs.readAreas();
    inputs.readPeakLoads();
    new WorkbookConsistency(book, rules, warn).check();
    return inputs.toMapping();
  }

  private void readRegion() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("irm", PlanningWorkbook.IRM);
    labels.put("eford", PlanningWorkbook.EFORD);
    labels.put("elcc", PlanningWorkbook.ELCC);
    labels.put("fpr", PlanningWorkbook.FPR);
    labels.forEach(
        (name, label) ->
            book.regionCell(label)
                .ifPresent(cell -> put(geography.region(), name, cell.text(), cell)));
  }

  /**
   * Reads the E&amp;AS offset on a line of the costs sheet. If the column of ancillary revenue
   * stands to the right of every offset column, the offset excludes that revenue, so it is added.
   */
  private void readOffset(Member member, int line) {
    List<Integer> offsets = book.costColumns(OFFSET);
    if (offsets.isEmpty()) {
      throw PlanningWorkbook.missingPartError(
          book.costsSheet().location(), "a column 'Net E&AS Revenue Offset, $/MW-Year'");
    }
    boolean ancillaryIsSeparate =
        book.costColumns(ANCILLARY).stream().anyMatch(column -> column > Collections.max(offsets));
    book.costCell(OFFSET, line)
        .ifPresent(
            cell ->
                put(
                    member,
                    "net_eas",
                    ancillaryIsSeparate
                        ? number(cell)
                            .add(
                                book.costCell(ANCILLARY, line)
                                    .map(WorkbookInputs::number)
                                    .orElse(BigDecimal.ZERO))
                            .toPlainString()
                        : cell.text(),
                    cell));
  }

  private void readAreas() {
    book.areaColumns(geography)
        .forEach(
            (area, column) -> {
              Cell requirement =
                  book.areaCell(PlanningWorkbook.REQUIREMENT, column)
                      .orElseThrow(
                          () ->
                              PlanningWorkbook.missingPartError(
                                  book.parametersSheet().location(),
                                  "the Reliability Requirement of " + area.name()));
              put(area, "reliability_requirement", requirement.text(), requirement);
              new WorkbookFrr(book, rules, this, warn).readAdjustment(area, column, requirement);
              book.areaCell("(ee|energyefficiency)addback.*", column)
                  .ifPresent(cell -> put(area, "ee_addback", cell.text(), cell));
              book.areaCell("shorttermresource.*", column)
                  .ifPresent(cell -> put(area, "strpt", cell.text(), cell));
              Stream.of("cetl", "ceto")
                  .forEach(
                      name ->
                          book.areaCell(name + "(?!toceto).*", column)
                              .ifPresent(cell -> put(area, name, cell.text(), cell)));
              Integer line = book.costRows(geography, ProvisionKey.AREA).get(area);
              if (line != null && area.equals(geography.root()) && isInput(area, "net_eas")) {
                readOffset(area, line);
              }
            });
  }

  /**
   * Reads the zones' forecast peaks, net of FRR load. Load is charged only if every zone has one.
   */
  private void readPeakLoads() {
    String heading = ".*peakloadforecast(less|minus)frr.*";
    LabelledTable.find(List.of(book.parametersSheet()), heading)
        .ifPresent(
            table -> {
              Map<Member, Cell> peaks = new LinkedHashMap<>();
              for (Cell row : table.labels()) {
                geography
                    .member(ZONE, row.text())
                    .ifPresent(
                        zone ->
                            table
                                .figure(row, heading)
                                .ifPresent(cell -> peaks.putIfAbsent(zone, cell)));
              }
              List<String> missing =
                  geography.members(ZONE).stream()
                      .filter(zone -> !peaks.containsKey(zone))
                      .map(Member::name)
                      .toList();
              if (missing.isEmpty()) {
                peaks.forEach(
                    (zone, cell) -> put(zone, EngineContract.PEAK_LOAD, cell.text(), cell));
              } else {
                warn.accept(
                    "The workbook has no peak load for %s, so none is read, and load is not charged."
                        .formatted(String.join(", ", missing)));
              }
            });
  }

  private YamlNode.Mapping toMapping() {
    Location at = book.yearLocation();
    List<YamlNode.Entry> top =
        new ArrayList<>(List.of(entry(ParametersFile.YEAR, book.year().toString(), book.title())));
    sections.forEach(
        (section, members) -> {
          List<YamlNode.Entry> entries =
              members.getOrDefault(
                  "",
                  members.entrySet().stream()
                      .map(
                          member ->
                              new YamlNode.Entry(
                                  member.getKey(), at, new YamlNode.Mapping(member.getValue(), at)))
                      .toList());
          top.add(new YamlNode.Entry(section, at, new YamlNode.Mapping(entries, at)));
        });
    List<YamlNode> prd = new WorkbookPrd(book, rules, warn).rows();
    if (!prd.isEmpty()) {
      top.add(new YamlNode.Entry("prd", at, new YamlNode.Sequence(prd, at)));
    }
    return new YamlNode.Mapping(top, at);
  }

  /** Adds an input that was read from a cell, unless the rules have no value of that name. */
  void put(Member member, String name, String text, Cell cell) {
    if (rules.provisionIndex().resolve(member.scope(), name).isPresent()) {
      check(cell, rules.parameterPath(new ValueKey(member, name)), warn);
      sections
          .computeIfAbsent(
              geography.scope(member.scope()).section(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(member.name(), unused -> new ArrayList<>())
          .add(entry(name, text, cell));
    }
  }

  /** Refuses a cell that holds an error, and warns of one that may not be what its reader sees. */
  static void check(Cell cell, String countsAs, Consumer<String> warn) {
    requireNoError(cell);
    if (!cell.value().warning().isEmpty()) {
      warn.accept(cell.address() + ": " + cell.value().warning());
    }
    if (cell.hidden() && cell.number().filter(number -> number.signum() != 0).isPresent()) {
      warn.accept(cell.address() + " is hidden, and counts as " + countsAs + ".");
    }
  }

  static YamlNode.Entry entry(String name, String text, Cell cell) {
    return new YamlNode.Entry(
        name,
        cell.location(),
        new YamlNode.Scalar(
            text.matches("-?\\d+\\.\\d*0")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text,
            cell.location()));
  }

  /** Returns whether the rules declare a value as an input, as opposed to computing it. */
  boolean isInput(Member member, String name) {
    return rules
        .provisionIndex()
        .resolve(member.scope(), name)
        .filter(provision -> provision.body() instanceof Body.Input)
        .isPresent();
  }

  private static void requireNoError(Cell cell) {
    if (!cell.value().error().isEmpty()) {
      throw new InvalidInputException(cell.location(), cell.value().error());
    }
  }

  /**
   * Returns a cell's number.
   *
   * @throws InvalidInputException if the cell holds an error or anything but a number
   */
  static BigDecimal number(Cell cell) {
    requireNoError(cell);
    return InvalidInputException.locate(
        cell.location(), () -> NumberLiteral.parse(cell.text()).amount());
  }

  OptionNames optionNames() {
    return optionNames;
  }
}
