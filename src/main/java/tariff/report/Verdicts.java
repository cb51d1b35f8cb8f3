package tariff.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.IncrementalAuction;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.PublishedPrices;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;
import tariff.model.YearSpan;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.review.redline.ProvisionChange;
import tariff.simulation.AreaDraw;
import tariff.simulation.SimulationResult;

/**
 * Writes the sentences with which the reports on curves, auctions, simulations and filings open.
 */
final class Verdicts {
  /** A sentence names this many things, and counts the rest. */
  private static final int MAX_NAMED = 3;

  private Verdicts() {}

  static Section.Verdict ofCurves(DemandCurves curves) {
    Curve curve = curves.root().curve();
    Rational lowest = curve.last().price();
    Vertex bottom =
        curve.vertices().stream()
            .filter(each -> each.price().equals(lowest))
            .findFirst()
            .orElseThrow();
    int ldas = curves.areas().size() - 1;
    return new Section.Verdict(
        "%s's curve falls from %s to %s %s, which it reaches at %s MW.%s"
            .formatted(
                curves.root().area().name(),
                price(curves, curve.topPrice()),
                price(curves, lowest),
                curves.priceUnit(),
                mw(bottom.mw()),
                ldas == 0
                    ? ""
                    : " "
                        + NumberFormats.count(ldas, "LDA")
                        + (ldas == 1 ? " has a curve of its own." : " have curves of their own.")));
  }

  static Section.Verdict ofAuction(Auction auction) {
    DemandCurves curves = auction.curves();
    PublishedPrices prices = auction.settlement().prices();
    List<String> dearer =
        curves.ids().stream()
            .filter(area -> !area.isRoot() && prices.adder(area).signum() > 0)
            .sorted(Comparator.comparing((AreaId area) -> prices.price(area)).reversed())
            .map(area -> curves.nameOf(area) + " at " + price(curves, prices.price(area)))
            .toList();
    String operator = "";
    if (auction instanceof IncrementalAuction incremental) {
      Rational bought = incremental.operatorMw(AreaId.ROOT);
      operator =
          " The operator %s %s MW."
              .formatted(bought.signum() < 0 ? "sells back" : "buys", mw(bought.abs()));
    }
    return new Section.Verdict(
        "%s MW clear, at a system price of %s %s%s. They are paid %s for the year.%s"
            .formatted(
                mw(auction.clearedIn(AreaId.ROOT)),
                price(curves, prices.price(AreaId.ROOT)),
                curves.priceUnit(),
                dearer.isEmpty() ? "" : ", with " + listed(dearer, "LDA"),
                sum(curves, auction.annualRevenue(AreaId.ROOT)),
                operator));
  }

  static Section.Verdict ofSimulation(
      SimulationResult result, @Nullable SimulationResult baseline) {
    DemandCurves curves = result.curves();
    String text =
        "Over %s, the system price averages %s %s, and the year's payments %s."
            .formatted(
                NumberFormats.count(result.draws().size(), "draw"),
                price(curves, mean(result, AreaDraw::price)),
                curves.priceUnit(),
                sum(curves, mean(result, AreaDraw::annualCost)));
    return new Section.Verdict(
        baseline == null
            ? text
            : text
                + " Under the unchanged rules they average %s and %s."
                    .formatted(
                        price(curves, mean(baseline, AreaDraw::price)),
                        sum(curves, mean(baseline, AreaDraw::annualCost))));
  }

  private static Rational mean(SimulationResult result, ToDoubleFunction<AreaDraw> figure) {
    return Rational.of(BigDecimal.valueOf(result.sample(AreaId.ROOT, figure).mean()));
  }

  static Section.Verdict ofRedline(
      List<ProvisionChange> changes, RedlineReport.Side before, RedlineReport.Side after) {
    if (changes.isEmpty()) {
      return new Section.Verdict("No provision changes.");
    }
    List<String> names =
        changes.stream()
            .map(
                change ->
                    change.key().name().isEmpty() ? change.key().toString() : change.key().name())
            .distinct()
            .toList();
    List<String> years =
        YearSpan.join(
                YearSpan.partition(changes.stream().map(ProvisionChange::years).toList()).stream()
                    .filter(
                        span -> changes.stream().anyMatch(change -> change.years().overlaps(span)))
                    .toList())
            .stream()
            .map(YearSpan::toString)
            .toList();
    return new Section.Verdict(
        "This changes %s, for %s.%s"
            .formatted(listed(names, "provision"), listed(years, "span"), effect(before, after)));
  }

  static String effect(RedlineReport.Side before, RedlineReport.Side after) {
    DemandCurves oldCurves = before.curves();
    DemandCurves curves = after.curves();
    Auction old = before.auction();
    Auction now = after.auction();
    if (curves == null || oldCurves == null) {
      return curves == null ? "" : " Without it, %s has no curve.".formatted(curves.rules().year());
    } else if (old == null || now == null) {
      long moved =
          curves.areas().stream()
              .filter(
                  area ->
                      !area.clearingCurve()
                          .equals(oldCurves.get(oldCurves.areaOf(area.area())).clearingCurve()))
              .count();
      return " In %s the change moves %s of %s, and the top of %s's %s."
          .formatted(
              curves.rules().year(),
              moved,
              NumberFormats.count(curves.areas().size(), "curve"),
              curves.root().area().name(),
              move(curves, oldCurves.root().curve().topPrice(), curves.root().curve().topPrice()));
    }
    Rational change = now.annualRevenue(AreaId.ROOT).minus(old.annualRevenue(AreaId.ROOT)).round(2);
    long ldas =
        curves.areas().stream()
            .filter(
                area ->
                    !area.id().isRoot()
                        && !now.settlement()
                            .prices()
                            .adder(area.id())
                            .equals(old.settlement().prices().adder(oldCurves.areaOf(area.area()))))
            .count();
    return " In %s the system price %s%s, and the year's payments %s."
        .formatted(
            curves.rules().year(),
            move(
                curves,
                old.settlement().prices().price(AreaId.ROOT),
                now.settlement().prices().price(AreaId.ROOT)),
            ldas == 0 ? "" : ", the adder changes in " + NumberFormats.count(ldas, "LDA"),
            change.signum() == 0
                ? "stay the same"
                : (change.signum() < 0 ? "fall by " : "rise by ") + sum(curves, change.abs()));
  }

  private static String move(DemandCurves curves, Rational from, Rational to) {
    return curves.published(from).compareTo(curves.published(to)) == 0
        ? "stays at %s %s".formatted(price(curves, to), curves.priceUnit())
        : "%s from %s to %s %s"
            .formatted(
                to.isBelow(from) ? "falls" : "rises",
                price(curves, from),
                price(curves, to),
                curves.priceUnit());
  }

  private static String listed(List<String> items, String noun) {
    int named = items.size() > MAX_NAMED ? MAX_NAMED : items.size() - 1;
    String last =
        items.size() > MAX_NAMED
            ? NumberFormats.count(items.size() - named, "more " + noun)
            : items.get(named);
    return named == 0 ? last : items.stream().limit(named).collect(joining(", ")) + " and " + last;
  }

  private static String price(DemandCurves curves, Rational price) {
    return NumberFormats.display(curves.published(price));
  }

  private static String mw(Rational mw) {
    return NumberFormats.display(mw.toDecimal(1));
  }

  private static String sum(DemandCurves curves, Rational amount) {
    return NumberFormats.largeSum(
        NumberFormats.money(amount), curves.priceUnit().currency().toString());
  }
}
