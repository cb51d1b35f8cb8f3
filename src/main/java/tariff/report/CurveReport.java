package tariff.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.model.Curve;
import tariff.model.Vertex;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/**
 * Builds the result of the {@code curve} command: each area's demand curve (in PJM, the Variable
 * Resource Requirement curve), and the values from which it was computed.
 */
public final class CurveReport {
  static final Column<AreaCurve> AREA_NAME = Column.of("name", "Area", area -> area.area().name());
  static final Column<AreaCurve> AREA_PARENT =
      Column.of("parent", "Parent", area -> area.parent() == null ? null : area.parent().name());
  private static final List<Column<AreaCurve>> AREA_COLUMNS =
      List.of(
          AREA_NAME,
          AREA_PARENT,
          Column.of("import_limit", "Import limit", CurveReport::importLimit));

  static final Column<Vertex> VERTEX_MW =
      Column.hidden("mw", vertex -> NumberFormats.curveMw(vertex.mw()));

  private static final List<Column<Derivation>> VALUE_COLUMNS =
      List.of(
          Column.of("scope", "Scope", derived -> derived.member().scope()),
          Column.of("member", "Member", derived -> derived.member().name()),
          Column.of("name", "Name", Derivation::label),
          Column.of("value", "Value", derived -> NumberFormats.of(derived.value())),
          Column.of("unit", "Unit", derived -> unitOf(derived.value())),
          Column.of(
              "origin", "Origin", derived -> derived.origin().name().toLowerCase(Locale.ROOT)));

  private CurveReport() {}

  public static Document of(DemandCurves curves, Lineage lineage, List<String> warnings) {
    JsonObject data =
        LineageReport.toJson(lineage, warnings)
            .putAll(units(curves))
            .put(
                "areas",
                curves.areas().stream().map(area -> areaJson(area, lineage, curves)).toList());
    // Section names come from the rule files. One that clashes with a standard key gets an
    // underscore, because scripts rely on the standard keys.
    LineageReport.nonAreaValues(lineage)
        .asMap()
        .forEach((key, value) -> data.put(data.asMap().containsKey(key) ? key + "_" : key, value));

    List<Section> sections = new ArrayList<>();
    sections.add(Verdicts.ofCurves(curves));
    sections.add(
        new Section.Charts(
            () -> curves.areas().stream().map(area -> AuctionCharts.curve(area, curves)).toList()));
    sections.add(areasTable(curves));
    givenValuesNote(lineage).ifPresent(sections::add);
    sections.add(
        verticesTable(
            "curve",
            "Curves, level from 0 MW to the first point",
            curves,
            AreaCurve::curve,
            Visibility.MAIN));
    if (curves.areas().stream().anyMatch(area -> area.curve().openEnded())) {
      sections.add(
          new Section.Paragraph("A last price above zero is a floor, and runs on without end."));
    }
    sections.add(
        verticesTable(
            "clearing_curve",
            "Curves that clear",
            curves,
            AreaCurve::clearingCurve,
            Visibility.EXTRA));
    sections.add(valuesTable(lineage));
    return new Document(
        "Demand curves for " + curves.rules().year(),
        LineageReport.headerLines(lineage),
        data,
        sections,
        true);
  }

  static JsonObject units(DemandCurves curves) {
    return new JsonObject()
        .put("price_unit", curves.priceUnit().toString())
        .put("mw_unit", curves.mwUnit().toString());
  }

  /** Returns the unit of a number, or an empty string for any other value. */
  static String unitOf(@Nullable Value value) {
    return value instanceof Value.NumberValue number ? number.quantity().unit().toString() : "";
  }

  private static JsonObject areaJson(AreaCurve area, Lineage lineage, DemandCurves curves) {
    List<JsonObject> points = new ArrayList<>();
    for (Value.PointValue point : area.points()) {
      String name = point.name().isEmpty() ? "" + (points.size() + 1) : point.name();
      points.add(
          new JsonObject()
              .put("name", name.replace("point ", ""))
              .putAll(JsonObject.of(vertexColumns(curves), point.vertex())));
    }
    return JsonObject.of(AREA_COLUMNS, area)
        .put("own_curve_reason", area.ownCurveReason().isEmpty() ? null : area.ownCurveReason())
        .putAll(LineageReport.memberValues(lineage, area.area()))
        .put("points", points)
        .put("curve", JsonObject.listOf(vertexColumns(curves), area.curve().vertices()))
        .put(
            "clearing_curve",
            JsonObject.listOf(vertexColumns(curves), area.clearingCurve().vertices()))
        .put("open_ended", area.clearingCurve().openEnded());
  }

  private static @Nullable BigDecimal importLimit(AreaCurve area) {
    return area.importLimit() == null ? null : area.importLimit().toDecimal(1, 6);
  }

  static Column<Vertex> vertexPrice(DemandCurves curves) {
    return Column.hidden("price", vertex -> curves.published(vertex.price()));
  }

  static List<Column<Vertex>> vertexColumns(DemandCurves curves) {
    return List.of(VERTEX_MW, vertexPrice(curves));
  }

  /** An area with the values that the rules ask to show for it, by their names in the rules. */
  private record AreaRow(AreaCurve area, Map<String, @Nullable Object> ruleValues) {}

  /** The key and label of a column that the rules ask for. */
  private record Heading(String key, String label) {}

  private static Table<AreaRow> areasTable(DemandCurves curves) {
    Set<Heading> headings = new LinkedHashSet<>();
    List<AreaRow> rows = new ArrayList<>();
    for (AreaCurve area : curves.areas()) {
      Map<String, @Nullable Object> ruleValues = new HashMap<>();
      for (ReportedValue reported : area.reportedValues()) {
        if (reported.label() != null) {
          String name = reported.derivation().label();
          headings.add(new Heading(name, reported.label()));
          ruleValues.put(name, NumberFormats.of(reported.derivation().value()));
        }
      }
      boolean hasReasonRule =
          area.parent() != null
              && curves
                  .rules()
                  .provisionIndex()
                  .resolve(ProvisionKey.AREA, EngineContract.OWN_CURVE_REASON)
                  .isPresent();
      if (hasReasonRule) {
        headings.add(new Heading(EngineContract.OWN_CURVE_REASON, "Why it has a curve"));
        ruleValues.put(
            EngineContract.OWN_CURVE_REASON,
            area.ownCurveReason().isEmpty() ? "listed only" : area.ownCurveReason());
      }
      rows.add(new AreaRow(area, ruleValues));
    }
    List<Column<AreaRow>> columns = new ArrayList<>();
    for (Column<AreaCurve> standard : AREA_COLUMNS) {
      // If the rules show a value with the key of a standard column, their value takes its place.
      String key = standard.key();
      String label = requireNonNull(standard.label());
      headings.remove(new Heading(key, label));
      columns.add(
          Column.of(
              key, label, row -> row.ruleValues().getOrDefault(key, standard.valueOf(row.area()))));
    }
    for (Heading heading : headings) {
      columns.add(
          Column.of(heading.key(), heading.label(), row -> row.ruleValues().get(heading.key())));
    }
    String title = "Areas (%s; %s)".formatted(curves.mwUnit(), curves.priceUnit());
    return new Table<>("areas", title, columns, rows, Visibility.SUMMARY);
  }

  private static Optional<Section> givenValuesNote(Lineage lineage) {
    String paths =
        lineage.values().values().stream()
            .filter(Lineage::replacesFormula)
            .map(value -> lineage.rules().parameterPath(value.valueKey()))
            .sorted()
            .collect(joining(", "));
    return paths.isEmpty()
        ? Optional.empty()
        : Optional.of(new Section.Paragraph("Given, not computed: " + paths + "."));
  }

  private record VertexRow(String area, String point, Vertex vertex) {}

  /** Lists each curve's vertices, lettered from "a". The first vertex, at 0 MW, is left out. */
  private static Table<VertexRow> verticesTable(
      String name,
      String title,
      DemandCurves curves,
      Function<AreaCurve, Curve> curveOf,
      Visibility visibility) {
    List<VertexRow> rows = new ArrayList<>();
    for (AreaCurve area : curves.areas()) {
      List<Vertex> vertices = curveOf.apply(area).vertices();
      for (int i = 1; i < vertices.size(); i++) {
        String letter = i <= 26 ? Character.toString('a' + i - 1) : Integer.toString(i);
        rows.add(new VertexRow(area.area().name(), letter, vertices.get(i)));
      }
    }
    List<Column<VertexRow>> columns =
        List.of(
            Column.of("area", "Area", VertexRow::area),
            Column.of("point", "Point", VertexRow::point),
            VERTEX_MW.withLabel(curves.mwUnit().toString()).compose(VertexRow::vertex),
            vertexPrice(curves)
                .withLabel(curves.priceUnit().toString())
                .compose(VertexRow::vertex));
    return new Table<>(name, title, columns, rows, visibility);
  }

  private static Table<Derivation> valuesTable(Lineage lineage) {
    List<Derivation> rows =
        lineage.values().values().stream()
            .filter(derived -> NumberFormats.of(derived.value()) != null)
            .toList();
    return new Table<>("values", "Every value used", VALUE_COLUMNS, rows, Visibility.EXTRA);
  }
}
