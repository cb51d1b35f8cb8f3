package tariff.io.pjm;

import static java.util.stream.Collectors.joining;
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
import tariff.io.parameters.ParametersFile;
import tariff.io.pjm.LabelledSheet.Cell;
import tariff.io.yaml.YamlNode;
import tariff.model.NumberLiteral;
import tariff.model.Rational;
import tariff.rules.ast.Body;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;
import tariff.util.Texts;

/** Takes from PJM's workbook the inputs that a year's rules need, and none of its results. */
public final class WorkbookInputs {
  /** The headings of the offset, in dollars a MW-year of installed capacity. */
  static final String OFFSET = "(?!.*(ucap|day)).*(eas|energy).*(offset|revenue).*";

  static final String ANCILLARY = "(ancillary|reactive).*";

  private final PlanningWorkbook book;
  private final RulesInForce rules;
  private final Geography geography;
  private final Consumer<String> warn;
  private final Map<String, Map<String, List<YamlNode.Entry>>> sections = new LinkedHashMap<>();
  private final InputValues costs;

  private WorkbookInputs(PlanningWorkbook book, RulesInForce rules, Consumer<String> warn) {
    this.book = book;
    this.rules = rules;
    this.warn = warn;
    geography = rules.geography();
    costs = new InputValues(rules, book.costs().at());
  }

  /**
   * The inputs, as a parameters file would hold them, each placed at its cell.
   *
   * @param rules with every reading at its default, as PJM computes
   */
  public static YamlNode.Mapping of(
      PlanningWorkbook book, RulesInForce rules, Consumer<String> warn) {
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
    WorkbookInputs inputs = new WorkbookInputs(book, rules, warn);
    inputs.region();
    inputs.coneAreas();
    book.costRows(rules.geography(), ZONE).forEach(inputs::offset);
    inputs.areas();
    new WorkbookConsistency(book, rules, warn).check();
    return inputs.mapping();
  }

  private void region() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("irm", PlanningWorkbook.IRM);
    labels.put("eford", PlanningWorkbook.EFORD);
    labels.put("elcc", PlanningWorkbook.ELCC);
    labels.put("fpr", PlanningWorkbook.FPR);
    labels.forEach(
        (name, label) ->
            book.ofRegion(label)
                .ifPresent(cell -> put(geography.region(), name, cell.text(), cell)));
  }

  private void coneAreas() {
    Map<Member, Integer> rows = book.costRows(geography, CONE_AREA);
    rows.forEach(
        (area, line) -> {
          Cell escalation = book.cost(".*(escalation|index).*", line).orElse(null);
          if (escalation != null && !isInput(area, "cone") && !isKnown(area, "cone")) {
            if (!isKnown(area, "prior_cone")) {
              book.cost(PlanningWorkbook.annualCone(rules.year().plus(-1)), line)
                  .ifPresent(cell -> putCost(area, "prior_cone", cell.text(), cell));
            }
            putCost(area, "index_change", indexChange(area, escalation), escalation);
          }
        });
    rows.forEach(
        (area, line) ->
            book.cone(line)
                .ifPresent(
                    posted -> {
                      if (!isKnown(area, "cone")) {
                        if (!isInput(area, "cone")) {
                          warn.accept(
                              "The workbook has no escalation for "
                                  + area
                                  + ", so its CONE is taken as posted in "
                                  + posted.name()
                                  + ".");
                        }
                        putCost(area, "cone", posted.text(), posted);
                      } else if (Math.abs(
                              new Evaluator(costs).derive(area, "cone").value().amount().toDouble()
                                  - number(posted).doubleValue())
                          >= 1) {
                        warnOfOtherCone(area, posted);
                      }
                    }));
  }

  private void warnOfOtherCone(Member area, Cell posted) {
    String before =
        book.costs().row(posted.line()).stream()
            .filter(cell -> cell.column() < posted.column() && cell.number().isPresent())
            .map(Cell::name)
            .collect(joining(" or "));
    warn.accept(
        "The rules give %s another CONE than %s, and theirs is used. If you changed that cell%s, add --set %s=%s."
            .formatted(
                area,
                posted.name(),
                before.isEmpty() ? "" : " or " + before,
                rules.parameterPath(new ValueKey(area, "cone")),
                Rational.of(number(posted)).toDecimal(0, 2).toPlainString()));
  }

  /** PJM's escalation holds any fixed factor that the rules apply too, so that is taken out. */
  private String indexChange(Member area, Cell escalation) {
    InputValues unit = new InputValues(rules, escalation.at());
    unit.setEngineInput(area, "prior_cone", Rational.ONE);
    unit.setEngineInput(area, "index_change", Rational.ZERO);
    Value factor = new Evaluator(unit).derive(area, "cone").value();
    Rational posted = Rational.of(number(escalation));
    Rational ratio = posted.toDouble() < 0.5 ? posted.plus(Rational.ONE) : posted;
    if (ratio.toDouble() > 1.5) {
      throw new InvalidInputException(
          escalation.at(),
          Texts.quote(escalation.text())
              + " is too large for an escalation. Write a rise of 4% as 1.04.");
    }
    return (factor.isKnown() ? ratio.dividedBy(factor.amount()) : ratio)
        .minus(Rational.ONE)
        .toDecimal(0, 12)
        .toPlainString();
  }

  /** Ancillary revenue is in the offset unless its column stands to the right of the last one. */
  private void offset(Member member, int line) {
    List<Integer> offsets = book.costColumns(OFFSET);
    if (offsets.isEmpty()) {
      throw PlanningWorkbook.lacks(
          book.costs().at(), "a column 'Net E&AS Revenue Offset, $/MW-Year'");
    }
    boolean apart =
        book.costColumns(ANCILLARY).stream().anyMatch(column -> column > Collections.max(offsets));
    book.cost(OFFSET, line)
        .ifPresent(
            cell ->
                put(
                    member,
                    "net_eas",
                    apart
                        ? number(cell)
                            .add(
                                book.cost(ANCILLARY, line)
                                    .map(WorkbookInputs::number)
                                    .orElse(BigDecimal.ZERO))
                            .toPlainString()
                        : cell.text(),
                    cell));
  }

  private void areas() {
    book.areas(geography)
        .forEach(
            (area, column) -> {
              Cell requirement =
                  book.ofArea(PlanningWorkbook.REQUIREMENT, column)
                      .orElseThrow(
                          () ->
                              PlanningWorkbook.lacks(
                                  book.parameters().at(),
                                  "the Reliability Requirement of " + area.name()));
              put(area, "reliability_requirement", requirement.text(), requirement);
              frrAdjustment(area, column, requirement);
              book.ofArea("(ee|energyefficiency)addback.*", column)
                  .ifPresent(cell -> put(area, "ee_addback", cell.text(), cell));
              book.ofArea("shorttermresource.*", column)
                  .ifPresent(cell -> put(area, "strpt", cell.text(), cell));
              Stream.of("cetl", "ceto")
                  .forEach(
                      name ->
                          book.ofArea(name + "(?!toceto).*", column)
                              .ifPresent(cell -> put(area, name, cell.text(), cell)));
              Integer line = book.costRows(geography, ProvisionKey.AREA).get(area);
              if (line != null && area.equals(geography.root()) && isInput(area, "net_eas")) {
                offset(area, line);
              }
            });
  }

  /**
   * The FRR adjustment is the requirement less the adjusted requirement. If someone has changed one
   * of those alone, the difference is not a change of FRR, and the FRR obligation decides.
   */
  private void frrAdjustment(Member area, int column, Cell requirement) {
    String path = rules.parameterPath(new ValueKey(area, "frr_adjustment"));
    Cell adjusted = book.ofArea("reliabilityrequirement.*frr.*", column).orElse(null);
    Cell obligation =
        book.ofArea(PlanningWorkbook.FRR_OBLIGATION, column).filter(Cell::isFigure).orElse(null);
    BigDecimal frr =
        adjusted == null ? BigDecimal.ZERO : number(requirement).subtract(number(adjusted));
    Cell source = adjusted;
    if (adjusted != null && obligation != null && adjusted.isTyped()) {
      // An LDA's requirement falls by the part of the obligation that must be met inside it.
      BigDecimal share =
          book.ofArea("minimuminternalresource.*", column)
              .flatMap(Cell::number)
              .orElse(BigDecimal.ONE);
      BigDecimal inside = number(obligation).multiply(share);
      double tolerance =
          0.15
              + (share.compareTo(BigDecimal.ONE) == 0
                  ? 0
                  : 0.0005 * number(obligation).doubleValue());
      if (Stream.of(inside, number(obligation))
          .map(frr::subtract)
          .allMatch(gap -> gap.abs().doubleValue() > tolerance)) {
        warn.accept(
            "%s is not the requirement in %s less the FRR obligation in %s, so those two are used. If you changed %1$s, add --set %s=%s."
                .formatted(
                    adjusted.name(),
                    requirement.name(),
                    obligation.name(),
                    path,
                    frr.stripTrailingZeros().toPlainString()));
        frr = inside;
        source = obligation;
      }
    }
    if (source != null && frr.abs().doubleValue() > 1e-6) {
      put(area, "frr_adjustment", frr.toPlainString(), source);
    } else if (source == null || area.equals(geography.root())) {
      warn.accept(
          "The workbook's FRR figures for %s are blank, so nothing is taken off its requirement. Give %s."
              .formatted(area.name(), path));
    }
  }

  private YamlNode.Mapping mapping() {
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

  private void putCost(Member area, String name, String text, Cell cell) {
    put(area, name, text, cell);
    rules
        .provisionIndex()
        .resolve(area.scope(), name)
        .ifPresent(
            provision ->
                InvalidInputException.check(
                    cell.at(), () -> costs.setUserInput(area, provision, text, cell.at())));
  }

  private void put(Member member, String name, String text, Cell cell) {
    if (rules.provisionIndex().resolve(member.scope(), name).isPresent()) {
      requireValue(cell);
      if (!cell.value().warning().isEmpty()) {
        warn.accept(cell.name() + ": " + cell.value().warning());
      }
      if (cell.hidden() && cell.number().filter(number -> number.signum() != 0).isPresent()) {
        warn.accept(
            cell.name()
                + " is hidden, and counts as "
                + rules.parameterPath(new ValueKey(member, name))
                + ".");
      }
      sections
          .computeIfAbsent(
              geography.scope(member.scope()).section(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(member.name(), unused -> new ArrayList<>())
          .add(entry(name, text, cell));
    }
  }

  static YamlNode.Entry entry(String name, String text, Cell cell) {
    return new YamlNode.Entry(
        name,
        cell.at(),
        new YamlNode.Scalar(
            text.matches("-?\\d+\\.\\d*0")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text,
            cell.at()));
  }

  private boolean isInput(Member member, String name) {
    return rules
        .provisionIndex()
        .resolve(member.scope(), name)
        .filter(provision -> provision.body() instanceof Body.Input)
        .isPresent();
  }

  private boolean isKnown(Member member, String name) {
    Evaluator evaluator = new Evaluator(costs);
    try {
      return evaluator.defines(member, name) && evaluator.derive(member, name).value().isKnown();
    } catch (InvalidInputException e) {
      // It rests on a year that did not have this area.
      return false;
    }
  }

  private static void requireValue(Cell cell) {
    if (!cell.value().error().isEmpty()) {
      throw new InvalidInputException(cell.at(), cell.value().error());
    }
  }

  static BigDecimal number(Cell cell) {
    requireValue(cell);
    return InvalidInputException.locate(cell.at(), () -> NumberLiteral.parse(cell.text()).amount());
  }
}
