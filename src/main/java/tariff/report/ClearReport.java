package tariff.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.auction.AreaCurve;
import tariff.auction.BaseAuction;
import tariff.auction.Curves;
import tariff.auction.SellOffer;
import tariff.evaluation.Basis;
import tariff.model.Rational;
import tariff.model.Vertex;
import tariff.report.Section.Column;
import tariff.report.Section.Role;
import tariff.report.Section.Table;

/** The result of {@code clear}. */
public final class ClearReport {
  /** More offers than this would push the prices off a terminal's screen. */
  private static final int MOST_OFFERS_READ = 40;

  private ClearReport() {}

  public static Document of(BaseAuction auction, List<String> warnings) {
    Curves curves = auction.curves();
    Basis basis = curves.basis();
    List<Fields> areas =
        IntStream.range(0, curves.areas().size()).mapToObj(i -> area(auction, i)).toList();
    List<Fields> offers = Fields.rows(auction.offers().size(), i -> offer(auction, i));
    Fields data =
        BasisReport.fields(basis, warnings)
            .putAll(CurveReport.units(curves))
            .put("areas", areas)
            .put("offers", offers);

    List<Section> sections = new ArrayList<>();
    sections.add(
        new Table(
            "areas",
            "Clearing prices (%s) and cleared capacity (%s)"
                .formatted(curves.priceUnit(), curves.mwUnit()),
            Column.of(
                "name",
                "Area",
                "parent",
                "Parent",
                "price",
                "Price",
                "adder",
                "Adder",
                "cleared_mw",
                "Cleared"),
            areas,
            Role.MAIN));
    sections.add(new Section.Charts(() -> charts(auction)));
    boolean few = offers.size() <= MOST_OFFERS_READ;
    sections.add(
        new Table(
            "offers",
            "Offers",
            Column.of(
                "offer_id",
                "Offer",
                "area",
                "Area",
                "mw",
                "Offered",
                "offer_price",
                "At",
                "cleared_mw",
                "Cleared",
                "price",
                "Paid"),
            offers,
            few ? Role.MAIN : Role.BULK));
    if (!few) {
      sections.add(
          new Section.Remark(
              Figures.count(offers.size(), "offer") + "; --table offers lists them."));
    }
    return new Document(
        "Auction results for " + curves.rules().year(),
        BasisReport.lines(basis),
        data,
        sections,
        true);
  }

  private static Fields area(BaseAuction auction, int index) {
    AreaCurve area = auction.curves().areas().get(index);
    int parent = area.parent() == null ? index : auction.curves().indexOf(area.parent());
    return CurveReport.identity(area)
        .put("price", Figures.money(auction.price(index)))
        .put("adder", Figures.money(auction.price(index).minus(auction.price(parent))))
        .put("cleared_mw", auction.clearedIn(index).toDecimal(3));
  }

  private static Fields offer(BaseAuction auction, int index) {
    SellOffer offer = auction.offers().get(index);
    int area = auction.areaOf(index);
    return new Fields()
        .put("offer_id", offer.id())
        .put("area", auction.curves().areas().get(area).area().name())
        .put("mw", Figures.clearedMw(Rational.of(offer.mw())))
        .put("offer_price", Rational.of(offer.price()).toDecimal(2, 6))
        .put("cleared_mw", Figures.clearedMw(auction.cleared(index)))
        .put("price", Figures.money(auction.price(area)))
        .put("make_whole_mw", Figures.clearedMw(Rational.ZERO))
        .put("make_whole_payment", Figures.money(Rational.ZERO));
  }

  /** The root, and each area whose own curve sets its price. */
  private static List<Chart> charts(BaseAuction auction) {
    Curves curves = auction.curves();
    List<Chart> charts = new ArrayList<>();
    for (int i = 0; i < curves.areas().size(); i++) {
      AreaCurve area = curves.areas().get(i);
      if (area.parent() == null
          || auction.price(i).isAbove(auction.price(curves.indexOf(area.parent())))) {
        Rational imports = requireNonNullElse(area.importLimit(), Rational.ZERO);
        Stream<Chart.Mark> supply =
            auction.offers().stream()
                .filter(offer -> area.area().ground().contains(offer.place().name()))
                .map(
                    offer -> new Chart.Mark(offer.mw().doubleValue(), offer.price().doubleValue()));
        charts.add(
            AuctionCharts.clearing(
                area.area().name(),
                area.clearingCurve(),
                supply,
                imports.toDouble(),
                new Vertex(auction.clearedIn(i).plus(imports), auction.price(i)),
                curves));
      }
    }
    return charts;
  }
}
