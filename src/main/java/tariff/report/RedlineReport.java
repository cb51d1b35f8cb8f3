package tariff.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.Curves;
import tariff.evaluation.Slot;
import tariff.evaluation.Value;
import tariff.language.Filing;
import tariff.language.Member;
import tariff.language.Outputs;
import tariff.language.Provision;
import tariff.language.Subject;
import tariff.model.YearSpan;
import tariff.report.Section.Column;
import tariff.report.Section.Role;
import tariff.report.Section.Table;
import tariff.review.Change;
import tariff.review.Move;
import tariff.selection.Selector;

/** The result of {@code redline}. */
public final class RedlineReport {
  private static final List<String> CLEARING = List.of("price", "cleared_mw", "annual_revenue");

  private RedlineReport() {}

  /** The rules before or after, with what they give where inputs were at hand. */
  public record Side(Selector rules, @Nullable Curves curves, @Nullable Auction auction) {
    Map<Slot, Value> values() {
      return curves == null ? Map.of() : Move.values(curves, auction);
    }

    List<String> basis() {
      return curves == null
          ? List.of(BasisReport.filings(counted(), rules.query()))
          : BasisReport.lines(curves.basis());
    }

    private List<Filing> counted() {
      return YearSpan.stretches(rules.rules().provisions().stream().map(Provision::years).toList())
          .stream()
          .flatMap(span -> rules.select(span.first()).inForce().stream())
          .map(Provision::filing)
          .filter(filing -> !filing.practice())
          .distinct()
          .sorted(Filing.BY_RANK)
          .toList();
    }
  }

  public static Document of(
      String title, List<Change> changes, Side before, Side after, List<String> warnings) {
    List<Section> sections = new ArrayList<>();
    List<Fields> rows = changes.stream().map(RedlineReport::change).toList();
    Map<YearSpan, List<Section.Edit>> edits = new LinkedHashMap<>();
    changes.forEach(
        change ->
            edits.computeIfAbsent(change.years(), unused -> new ArrayList<>()).add(edit(change)));
    edits.forEach((years, inSpan) -> sections.add(new Section.Edits("For " + years, inSpan)));
    if (changes.isEmpty()) {
      sections.add(new Section.Remark("No provision changes."));
    }
    sections.add(
        new Table(
            "changes",
            "Changes",
            Column.of(
                "name",
                "Provision",
                "years",
                "For",
                "change",
                "Change",
                "before",
                "Before",
                "after",
                "After",
                "retroactive",
                "Reaches a year already begun"),
            rows,
            Role.BULK));
    Fields data =
        new Fields()
            .put("title", title)
            .put("warnings", warnings)
            .put("changes", rows)
            .put("impact", List.of());
    Curves curves = after.curves;
    if (curves != null) {
      List<Move> moves = Move.between(before.values(), after.values());
      List<Fields> impact =
          moves.stream().filter(move -> !isCurve(move)).map(RedlineReport::move).toList();
      List<Move> moved =
          moves.stream()
              .filter(move -> isCurve(move) && move.name().equals(Outputs.CLEARING_CURVE))
              .toList();
      data.put("delivery_year", curves.rules().year().toString())
          .put("impact", impact)
          .put(
              "curves",
              moves.stream().filter(RedlineReport::isCurve).map(RedlineReport::curve).toList());
      sections.addAll(impact(impact, moved, curves));
    }
    return new Document(title, basis(before.basis(), after.basis()), data, sections, true);
  }

  private static List<String> basis(List<String> before, List<String> after) {
    return Stream.concat(
            before.stream().filter(line -> !after.contains(line)).map(line -> "Before. " + line),
            after.stream()
                .map(
                    line ->
                        before.contains(line) || line.startsWith("Note") ? line : "After. " + line))
        .toList();
  }

  /** A row for each area, with its price, MW and money side by side. */
  private static List<Fields> byArea(List<Fields> impact) {
    Map<String, Fields> rows = new LinkedHashMap<>();
    for (Fields move : impact) {
      if (CLEARING.contains(move.get("name"))) {
        Fields row =
            rows.computeIfAbsent(
                String.valueOf(move.get("area")), area -> new Fields().put("area", area));
        Stream.of("before", "after", "change")
            .forEach(side -> row.put(move.get("name") + "_" + side, move.get(side)));
      }
    }
    return List.copyOf(rows.values());
  }

  private static List<Section> impact(List<Fields> impact, List<Move> curvesMoved, Curves curves) {
    String year = curves.rules().year().toString();
    if (impact.isEmpty() && curvesMoved.isEmpty()) {
      return List.of(new Section.Remark("Nothing moves in " + year + "."));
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
    List<Fields> values =
        impact.stream().filter(row -> !CLEARING.contains(row.get("name"))).toList();
    List<Fields> vertices = curvesMoved.stream().flatMap(RedlineReport::vertices).toList();
    Supplier<List<Chart>> charts =
        () -> curvesMoved.stream().map(move -> AuctionCharts.beforeAndAfter(move, curves)).toList();
    return Stream.of(
            new Table(
                "clearing",
                "Effect on the auction for %s (%s; blank where nothing moves)"
                    .formatted(year, curves.priceUnit()),
                clearing,
                byArea(impact),
                Role.SUMMARY),
            new Section.Charts(charts),
            new Table("values", "Values that move in " + year, columns, values, Role.SUMMARY),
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
                Role.SUMMARY),
            new Table("impact", "Everything that moves", columns, impact, Role.BULK))
        .filter(section -> !(section instanceof Table table && table.rows().isEmpty()))
        .map(Section.class::cast)
        .toList();
  }

  private static Stream<Fields> vertices(Move move) {
    List<Fields> was = vertices(move.before());
    List<Fields> is = vertices(move.after());
    return IntStream.range(0, Math.max(was.size(), is.size()))
        .mapToObj(
            i -> {
              Fields row = new Fields().put("area", move.member().name());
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

  private static List<Fields> vertices(@Nullable Value value) {
    return value instanceof Value.Line line ? CurveReport.vertices(line.curve()) : List.of();
  }

  private static boolean isCurve(Move move) {
    return move.before() instanceof Value.Line || move.after() instanceof Value.Line;
  }

  private static Fields curve(Move move) {
    return new Fields()
        .put("area", move.member().name())
        .put("name", move.name())
        .put("before", move.before() == null ? null : vertices(move.before()))
        .put("after", move.after() == null ? null : vertices(move.after()));
  }

  private static Fields move(Move move) {
    Member member = move.member();
    Object before = figure(move.before());
    Object after = figure(move.after());
    Value some = move.after() == null ? move.before() : move.after();
    return new Fields()
        .put("area", member.scope().equals(Subject.AREA) ? member.name() : member.toString())
        .put("name", move.name())
        .put("before", before)
        .put("after", after)
        .put(
            "change",
            before instanceof BigDecimal was && after instanceof BigDecimal is
                ? is.subtract(was)
                : null)
        .put(
            "unit", some instanceof Value.Amount amount ? amount.quantity().unit().toString() : "");
  }

  private static @Nullable Object figure(@Nullable Value value) {
    if (value instanceof Value.Amount amount && amount.quantity().unit().isMegawatts()) {
      return value.amount().toDecimal(1);
    }
    return value == null ? null : Figures.of(value);
  }

  private static Fields change(Change change) {
    return RulesReport.subject(change.subject())
        .put("years", change.years().toString())
        .put("change", change.kind())
        .put("before", change.before() == null ? null : change.before().text())
        .put("after", change.after() == null ? null : change.after().text())
        .put("docket", change.by().docket())
        .put("citation", standing(change).citation())
        .put("retroactive", change.isRetroactive());
  }

  private static Provision standing(Change change) {
    return requireNonNull(change.after() == null ? change.before() : change.after());
  }

  private static Section.Edit edit(Change change) {
    Provision before = change.before();
    String source = standing(change).citation();
    if (before != null) {
      source +=
          change.movesCitation()
              ? ", which was " + before.citation()
              : "; before: " + before.place();
    }
    String flag =
        change.isRetroactive()
            ? "Reaches %s, which had begun when %s took effect on %s."
                .formatted(change.years().first(), change.by().docket(), change.by().effective())
            : "";
    return new Section.Edit(
        "%s, %s (%s)".formatted(change.subject(), change.kind(), source),
        flag,
        WordDiff.of(
            before == null ? List.of() : before.words(),
            change.after() == null ? List.of() : change.after().words()));
  }
}
