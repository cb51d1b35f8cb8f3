package tariff.report;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.DemandCurves;
import tariff.report.document.Chart;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.redline.ValueImpact;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Value;

/** What a redline does to one auction. */
final class ImpactReport {
  private static final List<String> CLEARING = List.of("price", "cleared_mw", "annual_revenue");

  private ImpactReport() {}

  /** Gives the sections, and adds the same to the data. */
  static List<Section> of(List<ValueImpact> moves, DemandCurves curves, JsonObject data) {
    List<JsonObject> impact =
        moves.stream().filter(move -> !isCurve(move)).map(ImpactReport::move).toList();
    List<ValueImpact> moved =
        moves.stream()
            .filter(move -> isCurve(move) && move.name().equals(EngineContract.CLEARING_CURVE))
            .toList();
    data.put("delivery_year", curves.rules().year().toString())
        .put("impact", impact)
        .put(
            "curves",
            moves.stream().filter(ImpactReport::isCurve).map(ImpactReport::curve).toList());
    return impact(impact, moved, curves);
  }

  /** A row for each area, with its price, MW and money side by side. */
  private static List<JsonObject> byArea(List<JsonObject> impact) {
    Map<String, JsonObject> rows = new LinkedHashMap<>();
    for (JsonObject move : impact) {
      if (CLEARING.contains(move.get("name"))) {
        JsonObject row =
            rows.computeIfAbsent(
                String.valueOf(move.get("area")), area -> new JsonObject().put("area", area));
        Stream.of("before", "after", "change")
            .forEach(side -> row.put(move.get("name") + "_" + side, move.get(side)));
      }
    }
    return List.copyOf(rows.values());
  }

  private static List<Section> impact(
      List<JsonObject> impact, List<ValueImpact> curvesMoved, DemandCurves curves) {
    String year = curves.rules().year().toString();
    if (impact.isEmpty() && curvesMoved.isEmpty()) {
      return List.of(new Section.Paragraph("Nothing moves in " + year + "."));
    }
    List<Column> columns =
        Column.of(
            "area", "Area", "name", "Value", "before", "Before", "after", "After", "change",
            "Change", "unit", "Unit");
    List<Column> clearing =
        Column.of(
            "area",
            "Area",
            "price_before",
            "Price before",
            "price_after",
            "Price after",
            "cleared_mw_before",
            "MW before",
            "cleared_mw_after",
            "MW after",
            "annual_revenue_change",
            "Change in " + curves.priceUnit().currency() + " a year");
    List<JsonObject> values =
        impact.stream().filter(row -> !CLEARING.contains(row.get("name"))).toList();
    List<JsonObject> vertices = curvesMoved.stream().flatMap(ImpactReport::vertices).toList();
    Supplier<List<Chart>> charts =
        () -> curvesMoved.stream().map(move -> AuctionCharts.beforeAndAfter(move, curves)).toList();
    return Stream.of(
            new Table(
                "clearing",
                "Effect on the auction for %s (%s; blank where nothing moves)"
                    .formatted(year, curves.priceUnit()),
                clearing,
                byArea(impact),
                Visibility.SUMMARY),
            new Section.Charts(charts),
            new Table("values", "Values that move in " + year, columns, values, Visibility.SUMMARY),
            new Table(
                "curves",
                "Curves that move",
                Column.of(
                    "area",
                    "Area",
                    "before_mw",
                    "MW before",
                    "before_price",
                    "Price before",
                    "after_mw",
                    "MW after",
                    "after_price",
                    "Price after"),
                vertices,
                Visibility.SUMMARY),
            new Table("impact", "Everything that moves", columns, impact, Visibility.BULK))
        .filter(section -> !(section instanceof Table table && table.rows().isEmpty()))
        .map(Section.class::cast)
        .toList();
  }

  private static Stream<JsonObject> vertices(ValueImpact move) {
    List<JsonObject> was = vertices(move.before());
    List<JsonObject> is = vertices(move.after());
    return IntStream.range(0, Math.max(was.size(), is.size()))
        .mapToObj(
            i -> {
              JsonObject row = new JsonObject().put("area", move.member().name());
              was.stream()
                  .skip(i)
                  .limit(1)
                  .forEach(
                      vertex ->
                          vertex.asMap().forEach((key, value) -> row.put("before_" + key, value)));
              is.stream()
                  .skip(i)
                  .limit(1)
                  .forEach(
                      vertex ->
                          vertex.asMap().forEach((key, value) -> row.put("after_" + key, value)));
              return row;
            });
  }

  private static List<JsonObject> vertices(@Nullable Value value) {
    return value instanceof Value.CurveValue line ? CurveReport.vertices(line.curve()) : List.of();
  }

  private static boolean isCurve(ValueImpact move) {
    return move.before() instanceof Value.CurveValue || move.after() instanceof Value.CurveValue;
  }

  private static JsonObject curve(ValueImpact move) {
    return new JsonObject()
        .put("area", move.member().name())
        .put("name", move.name())
        .put("before", move.before() == null ? null : vertices(move.before()))
        .put("after", move.after() == null ? null : vertices(move.after()));
  }

  private static JsonObject move(ValueImpact move) {
    Member member = move.member();
    Object before = figure(move.before());
    Object after = figure(move.after());
    Value some = move.after() == null ? move.before() : move.after();
    return new JsonObject()
        .put("area", member.scope().equals(ProvisionKey.AREA) ? member.name() : member.toString())
        .put("name", move.name())
        .put("before", before)
        .put("after", after)
        .put(
            "change",
            before instanceof BigDecimal was && after instanceof BigDecimal is
                ? is.subtract(was)
                : null)
        .put(
            "unit",
            some instanceof Value.NumberValue amount ? amount.quantity().unit().toString() : "");
  }

  private static @Nullable Object figure(@Nullable Value value) {
    if (value instanceof Value.NumberValue amount && amount.quantity().unit().isMegawatts()) {
      return value.amount().toDecimal(1);
    }
    return value == null ? null : NumberFormats.of(value);
  }
}
