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
import tariff.report.document.Fields;
import tariff.report.document.Figures;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Role;
import tariff.report.document.Section.Table;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/** The result of {@code curve}. */
public final class CurveReport {
  private CurveReport() {}

  public static Document of(DemandCurves curves, List<String> warnings) {
    Lineage lineage = curves.lineage();
    Fields data =
        BasisReport.fields(lineage, warnings)
            .putAll(units(curves))
            .put("areas", curves.areas().stream().map(area -> area(area, lineage)).toList());
    // A rule set names its own sections, and may not displace the keys that scripts rely on.
    BasisReport.otherValues(lineage)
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
            Role.MAIN));
    if (curves.areas().stream().anyMatch(area -> area.curve().openEnded())) {
      sections.add(
          new Section.Remark("A last price above zero is a floor, and runs on without end."));
    }
    sections.add(
        vertices(
            "clearing_curve", "Curves that clear", curves, AreaCurve::clearingCurve, Role.EXTRA));
    sections.add(values(lineage));
    return new Document(
        "Demand curves for " + curves.rules().year(),
        BasisReport.lines(lineage),
        data,
        sections,
        true);
  }

  static Fields units(DemandCurves curves) {
    return new Fields()
        .put("price_unit", curves.priceUnit().toString())
        .put("mw_unit", curves.mwUnit().toString());
  }

  static Fields identity(AreaCurve area) {
    return new Fields()
        .put("name", area.area().name())
        .put("parent", area.parent() == null ? null : area.parent().name());
  }

  private static Fields area(AreaCurve area, Lineage lineage) {
    List<Fields> points = new ArrayList<>();
    for (Value.PointValue point : area.points()) {
      String name = point.name().isEmpty() ? "" + (points.size() + 1) : point.name();
      points.add(
          new Fields().put("name", name.replace("point ", "")).putAll(vertex(point.vertex())));
    }
    return identity(area)
        .put("import_limit", importLimit(area))
        .put("own_curve_reason", area.ownCurveReason().isEmpty() ? null : area.ownCurveReason())
        .putAll(BasisReport.values(lineage, area.area()))
        .put("points", points)
        .put("curve", vertices(area.curve()))
        .put("clearing_curve", vertices(area.clearingCurve()))
        .put("open_ended", area.clearingCurve().openEnded());
  }

  private static @Nullable BigDecimal importLimit(AreaCurve area) {
    return area.importLimit() == null ? null : area.importLimit().toDecimal(1, 6);
  }

  static List<Fields> vertices(Curve curve) {
    return curve.vertices().stream().map(CurveReport::vertex).toList();
  }

  private static Fields vertex(Vertex vertex) {
    return new Fields()
        .put("mw", Figures.curveMw(vertex.mw()))
        .put("price", Figures.money(vertex.price()));
  }

  private static Table areas(DemandCurves curves) {
    Set<Column> columns =
        new LinkedHashSet<>(
            Column.of("name", "Area", "parent", "Parent", "import_limit", "Import limit"));
    List<Fields> rows = new ArrayList<>();
    for (AreaCurve area : curves.areas()) {
      Fields row = identity(area).put("import_limit", importLimit(area));
      for (ReportedValue shown : area.reportedValues()) {
        if (shown.label() != null) {
          columns.add(new Column(shown.derivation().label(), shown.label()));
          row.put(shown.derivation().label(), Figures.of(shown.derivation().value()));
        }
      }
      boolean asked =
          area.parent() != null
              && curves.evaluator().defines(area.area(), EngineContract.OWN_CURVE_REASON);
      if (asked) {
        columns.add(new Column(EngineContract.OWN_CURVE_REASON, "Why it has a curve"));
        row.put(
            EngineContract.OWN_CURVE_REASON,
            area.ownCurveReason().isEmpty() ? "listed only" : area.ownCurveReason());
      }
      rows.add(row);
    }
    String title = "Areas (%s; %s)".formatted(curves.mwUnit(), curves.priceUnit());
    return new Table("areas", title, List.copyOf(columns), rows, Role.SUMMARY);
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
        : Optional.of(new Section.Remark("Given, not computed: " + paths + "."));
  }

  private static Table vertices(
      String name, String title, DemandCurves curves, Function<AreaCurve, Curve> which, Role role) {
    List<Fields> rows = new ArrayList<>();
    for (AreaCurve area : curves.areas()) {
      List<Vertex> vertices = which.apply(area).vertices();
      for (int i = 1; i < vertices.size(); i++) {
        String letter = i <= 26 ? Character.toString('a' + i - 1) : Integer.toString(i);
        rows.add(
            new Fields()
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
    List<Fields> rows = new ArrayList<>();
    for (Derivation value : lineage.values().values()) {
      if (Figures.of(value.value()) != null) {
        rows.add(
            new Fields()
                .put("scope", value.member().scope())
                .put("member", value.member().name())
                .put("name", value.label())
                .put("value", Figures.of(value.value()))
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
    return new Table("values", "Every value used", columns, rows, Role.EXTRA);
  }
}
