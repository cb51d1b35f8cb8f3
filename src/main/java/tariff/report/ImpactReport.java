package tariff.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.DemandCurves;
import tariff.model.Vertex;
import tariff.report.document.Chart;
import tariff.report.document.Column;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.redline.ValueImpact;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/**
 * Builds the part of a redline that shows its effect on one auction: the prices, quantities, rule
 * values and curves that change.
 */
final class ImpactReport {
  // The names under which ValueImpact reports an auction's outcome in each area.
  private static final String PRICE = "price";
  private static final String CLEARED_MW = "cleared_mw";
  private static final String ANNUAL_REVENUE = "annual_revenue";
  private static final List<String> OUTCOME_NAMES = List.of(PRICE, CLEARED_MW, ANNUAL_REVENUE);

  private static final Column<ValueImpact> BEFORE =
      Column.of("before", "Before", impact -> toCell(impact.name(), impact.before()));
  private static final Column<ValueImpact> AFTER =
      Column.of("after", "After", impact -> toCell(impact.name(), impact.after()));
  private static final Column<ValueImpact> CHANGE =
      Column.of("change", "Change", ImpactReport::change);
  private static final List<Column<ValueImpact>> VALUE_COLUMNS =
      List.of(
          Column.of("area", "Area", impact -> memberName(impact.member())),
          Column.of("name", "Value", ValueImpact::name),
          BEFORE,
          AFTER,
          CHANGE,
          Column.of(
              "unit",
              "Unit",
              impact ->
                  CurveReport.unitOf(impact.after() == null ? impact.before() : impact.after())));

  private ImpactReport() {}

  /** One area's outcome before and after, by each of the names in {@link #OUTCOME_NAMES}. */
  private record AreaOutcome(String area, Function<String, ValueImpact> impacts) {}

  /** The vertices at one position of the old and new curves, null where a curve has too few. */
  private record VertexPair(String area, @Nullable Vertex before, @Nullable Vertex after) {}

  /** Adds the changes to {@code data}, and returns the sections that show them. */
  static List<Section> addImpacts(
      Map<ValueKey, Value> before,
      Map<ValueKey, Value> after,
      DemandCurves curves,
      JsonObject data) {
    List<ValueImpact> impacts = ValueImpact.between(before, after);
    List<ValueImpact> values = impacts.stream().filter(impact -> !isCurve(impact)).toList();
    List<ValueImpact> changedCurves = impacts.stream().filter(ImpactReport::isCurve).toList();
    data.put("delivery_year", curves.rules().year().toString())
        .put("impact", JsonObject.listOf(VALUE_COLUMNS, values))
        .put("curves", changedCurves.stream().map(impact -> curveJson(impact, curves)).toList());
    List<ValueImpact> clearingCurves =
        changedCurves.stream()
            .filter(impact -> impact.name().equals(EngineContract.CLEARING_CURVE))
            .toList();
    List<AreaOutcome> outcomes =
        values.stream()
            .filter(impact -> OUTCOME_NAMES.contains(impact.name()))
            .map(ValueImpact::member)
            .distinct()
            .map(
                area ->
                    new AreaOutcome(
                        memberName(area),
                        name ->
                            new ValueImpact(
                                area,
                                name,
                                before.get(new ValueKey(area, name)),
                                after.get(new ValueKey(area, name)))))
            .toList();
    return sections(values, outcomes, clearingCurves, curves);
  }

  private static List<Section> sections(
      List<ValueImpact> values,
      List<AreaOutcome> outcomes,
      List<ValueImpact> clearingCurves,
      DemandCurves curves) {
    String year = curves.rules().year().toString();
    if (values.isEmpty() && clearingCurves.isEmpty()) {
      return List.of(new Section.Paragraph("Nothing moves in " + year + "."));
    }
    List<Column<AreaOutcome>> outcomeColumns =
        List.of(
            Column.of("area", "Area", AreaOutcome::area),
            outcomeColumn(PRICE, BEFORE, "Price before"),
            outcomeColumn(PRICE, AFTER, "Price after"),
            outcomeColumn(CLEARED_MW, BEFORE, "MW before"),
            outcomeColumn(CLEARED_MW, AFTER, "MW after"),
            outcomeColumn(ANNUAL_REVENUE, CHANGE, "Change a year").asLargeSums(curves.priceUnit()));
    List<ValueImpact> ruleValues =
        values.stream().filter(impact -> !OUTCOME_NAMES.contains(impact.name())).toList();
    List<VertexPair> vertices = clearingCurves.stream().flatMap(ImpactReport::vertexPairs).toList();
    Supplier<List<Chart>> charts =
        () ->
            clearingCurves.stream()
                .map(impact -> AuctionCharts.beforeAndAfter(impact, curves))
                .toList();
    return Stream.<Section>of(
            new Section.Charts(charts),
            new Table<>(
                "clearing",
                "Effect on the auction for %s (%s), each area with those nested in it"
                    .formatted(year, curves.priceUnit()),
                outcomeColumns,
                outcomes,
                Visibility.SUMMARY),
            new Table<>(
                "values",
                "Values that move in " + year,
                VALUE_COLUMNS,
                ruleValues,
                Visibility.SUMMARY),
            new Table<>(
                "curves", "Curves that move", vertexColumns(curves), vertices, Visibility.SUMMARY),
            new Table<>("impact", "Everything that moves", VALUE_COLUMNS, values, Visibility.BULK))
        .filter(section -> !(section instanceof Table<?> table && table.rows().isEmpty()))
        .toList();
  }

  /** Returns a column such as {@code price_before}. */
  private static Column<AreaOutcome> outcomeColumn(
      String name, Column<ValueImpact> side, String label) {
    return Column.of(
        name + "_" + side.key(), label, outcome -> side.valueOf(outcome.impacts().apply(name)));
  }

  private static Stream<VertexPair> vertexPairs(ValueImpact impact) {
    List<Vertex> before = vertices(impact.before());
    List<Vertex> after = vertices(impact.after());
    return IntStream.range(0, Math.max(before.size(), after.size()))
        .mapToObj(
            i ->
                new VertexPair(
                    impact.member().name(),
                    i < before.size() ? before.get(i) : null,
                    i < after.size() ? after.get(i) : null));
  }

  private static @Nullable Object vertexCell(Column<Vertex> column, @Nullable Vertex vertex) {
    return vertex == null ? null : column.valueOf(vertex);
  }

  private static List<Vertex> vertices(@Nullable Value value) {
    return value instanceof Value.CurveValue curve ? curve.curve().vertices() : List.of();
  }

  private static boolean isCurve(ValueImpact impact) {
    return impact.before() instanceof Value.CurveValue
        || impact.after() instanceof Value.CurveValue;
  }

  private static JsonObject curveJson(ValueImpact impact, DemandCurves curves) {
    return new JsonObject()
        .put("area", impact.member().name())
        .put("name", impact.name())
        .put("before", verticesJson(impact.before(), curves))
        .put("after", verticesJson(impact.after(), curves));
  }

  private static @Nullable List<JsonObject> verticesJson(
      @Nullable Value value, DemandCurves curves) {
    return value == null
        ? null
        : JsonObject.listOf(CurveReport.vertexColumns(curves), vertices(value));
  }

  private static String memberName(Member member) {
    return member.scope().equals(ProvisionKey.AREA) ? member.name() : member.toString();
  }

  /** Returns the difference between the rounded values, or null unless both are numbers. */
  private static @Nullable BigDecimal change(ValueImpact impact) {
    return toCell(impact.name(), impact.before()) instanceof BigDecimal before
            && toCell(impact.name(), impact.after()) instanceof BigDecimal after
        ? after.subtract(before)
        : null;
  }

  private static @Nullable Object toCell(String name, @Nullable Value value) {
    if (value instanceof Value.NumberValue amount && amount.quantity().unit().isMegawatts()) {
      return value.amount().toDecimal(1);
    }
    if (value instanceof Value.NumberValue amount && name.equals(PRICE)) {
      return amount.amount().toDecimal(2, 6);
    }
    return value == null ? null : NumberFormats.of(value);
  }

  private static List<Column<VertexPair>> vertexColumns(DemandCurves curves) {
    Column<Vertex> price = CurveReport.vertexPrice(curves);
    return List.of(
        Column.of("area", "Area", VertexPair::area),
        Column.of(
            "before_mw", "MW before", pair -> vertexCell(CurveReport.VERTEX_MW, pair.before())),
        Column.of("before_price", "Price before", pair -> vertexCell(price, pair.before())),
        Column.of("after_mw", "MW after", pair -> vertexCell(CurveReport.VERTEX_MW, pair.after())),
        Column.of("after_price", "Price after", pair -> vertexCell(price, pair.after())));
  }
}
