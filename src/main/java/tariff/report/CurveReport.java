package tariff.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.model.Curve;
import tariff.model.Vertex;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/** The result of {@code curve}. */
public final class CurveReport {
  private CurveReport() {}

  public static Document of(DemandCurves curves, Lineage lineage, List<String> warnings) {
    JsonObject data =
        LineageReport.fields(lineage, warnings)
            .putAll(units(curves))
            .put("areas", curves.areas().stream().map(area -> area(area, lineage)).toList());
    // A rule set names its own sections, and may not displace the keys that scripts rely on.
    LineageReport.otherValues(lineage)
        .asMap()
        .forEach((key, value) -> data.put(data.asMap().containsKey(key) ? key + "_" : key, value));

    List<Section> sections = new ArrayList<>();
    sections.add(areas(curves));
    given(lineage).ifPresent(sections::add);
    sections.add(
        new Section.Charts(
            () -> curves.areas().stream().map(area -> AuctionCharts.curve(area, curves)).toList()));
    sections.add(
        vertices(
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
        vertices(
            "clearing_curve",
            "Curves that clear",
            curves,
            AreaCurve::clearingCurve,
            Visibility.EXTRA));
    sections.add(values(lineage));
    return new Document(
        "Demand curves for " + curves.rules().year(),
        LineageReport.lines(lineage),
        data,
        sections,
        true);
  }

  static JsonObject units(DemandCurves curves) {
    return new JsonObject()
        .put("price_unit", curves.priceUnit().toString())
        .put("mw_unit", curves.mwUnit().toString());
  }

  static JsonObject identity(AreaCurve area) {
    return new JsonObject()
        .put("name", area.area().name())
        .put("parent", area.parent() == null ? null : area.parent().name());
  }

  private static JsonObject area(AreaCurve area, Lineage lineage) {
    List<JsonObject> points = new ArrayList<>();
    for (Value.PointValue point : area.points()) {
      String name = point.name().isEmpty() ? "" + (points.size() + 1) : point.name();
      points.add(
          new JsonObject().put("name", name.replace("point ", "")).putAll(vertex(point.vertex())));
    }
    return identity(area)
        .put("import_limit", importLimit(area))
        .put("own_curve_reason", area.ownCurveReason().isEmpty() ? null : area.ownCurveReason())
        .putAll(LineageReport.values(lineage, area.area()))
        .put("points", points)
        .put("curve", vertices(area.curve()))
        .put("clearing_curve", vertices(area.clearingCurve()))
        .put("open_ended", area.clearingCurve().openEnded());
  }

  private static @Nullable BigDecimal importLimit(AreaCurve area) {
    return area.importLimit() == null ? null : area.importLimit().toDecimal(1, 6);
  }

  static List<JsonObject> vertices(Curve curve) {
    return curve.vertices().stream().map(CurveReport::vertex).toList();
  }

  private static JsonObject vertex(Vertex vertex) {
    return new JsonObject()
        .put("mw", NumberFormats.curveMw(vertex.mw()))
        .put("price", NumberFormats.money(vertex.price()));
  }

  private static Table areas(DemandCurves curves) {
    Set<Column> columns =
        new LinkedHashSet<>(
            Column.of("name", "Area", "parent", "Parent", "import_limit", "Import limit"));
    List<JsonObject> rows = new ArrayList<>();
    for (AreaCurve area : curves.areas()) {
      JsonObject row = identity(area).put("import_limit", importLimit(area));
      for (ReportedValue shown : area.reportedValues()) {
        if (shown.label() != null) {
          columns.add(new Column(shown.derivation().label(), shown.label()));
          row.put(shown.derivation().label(), NumberFormats.of(shown.derivation().value()));
        }
      }
      boolean asked =
          area.parent() != null
              && curves
                  .rules()
                  .provisionIndex()
                  .resolve(ProvisionKey.AREA, EngineContract.OWN_CURVE_REASON)
                  .isPresent();
      if (asked) {
        columns.add(new Column(EngineContract.OWN_CURVE_REASON, "Why it has a curve"));
        row.put(
            EngineContract.OWN_CURVE_REASON,
            area.ownCurveReason().isEmpty() ? "listed only" : area.ownCurveReason());
      }
      rows.add(row);
    }
    String title = "Areas (%s; %s)".formatted(curves.mwUnit(), curves.priceUnit());
    return new Table("areas", title, List.copyOf(columns), rows, Visibility.SUMMARY);
  }

  private static Optional<Section> given(Lineage lineage) {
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

  private static Table vertices(
      String name,
      String title,
      DemandCurves curves,
      Function<AreaCurve, Curve> which,
      Visibility role) {
    List<JsonObject> rows = new ArrayList<>();
    for (AreaCurve area : curves.areas()) {
      List<Vertex> vertices = which.apply(area).vertices();
      for (int i = 1; i < vertices.size(); i++) {
        String letter = i <= 26 ? Character.toString('a' + i - 1) : Integer.toString(i);
        rows.add(
            new JsonObject()
                .put("area", area.area().name())
                .put("point", letter)
                .putAll(vertex(vertices.get(i))));
      }
    }
    List<Column> columns =
        Column.of(
            "area",
            "Area",
            "point",
            "Point",
            "mw",
            curves.mwUnit().toString(),
            "price",
            curves.priceUnit().toString());
    return new Table(name, title, columns, rows, role);
  }

  private static Table values(Lineage lineage) {
    List<JsonObject> rows = new ArrayList<>();
    for (Derivation value : lineage.values().values()) {
      if (NumberFormats.of(value.value()) != null) {
        rows.add(
            new JsonObject()
                .put("scope", value.member().scope())
                .put("member", value.member().name())
                .put("name", value.label())
                .put("value", NumberFormats.of(value.value()))
                .put(
                    "unit",
                    value.value() instanceof Value.NumberValue a
                        ? a.quantity().unit().toString()
                        : "")
                .put("origin", value.origin().name().toLowerCase(Locale.ROOT)));
      }
    }
    List<Column> columns =
        Column.of(
            "scope", "Scope", "member", "Member", "name", "Name", "value", "Value", "unit", "Unit",
            "origin", "Origin");
    return new Table("values", "Every value used", columns, rows, Visibility.EXTRA);
  }
}
