package tariff.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tariff.auction.Curves;
import tariff.auction.SellOffer;
import tariff.language.Geography;
import tariff.language.Member;
import tariff.language.Subject;
import tariff.model.Names;
import tariff.model.Problems;

/** Reads sell offers. */
public final class OffersReader {
  private static final List<String> NOT_BUILT =
      List.of("min_mw", "product", "from_area", "max_credit");
  private static final Columns COLUMNS =
      new Columns(
          List.of("offer_id", "area", "mw", "price"),
          List.of(
              "min_mw", "submitted", "product", "resource", "seller", "from_area", "max_credit"),
          List.of("mw", "price", "min_mw", "max_credit"));

  private OffersReader() {}

  /**
   * Reads every row.
   *
   * @throws BadInput with every faulty cell
   */
  public static List<SellOffer> read(UserFile file, Curves curves, Consumer<String> warn) {
    Problems problems = new Problems();
    TableReader table = new TableReader(file, COLUMNS, problems, warn);
    table.requireUnit("mw", curves.mwUnit());
    table.requireUnit("price", curves.priceUnit());
    Geography geography = curves.rules().geography();
    Map<String, Member> places = new HashMap<>();
    Map<String, Integer> ids = new HashMap<>();
    List<SellOffer> offers = new ArrayList<>();
    table.forEach(
        row -> {
          String id = row.required("offer_id", text -> text);
          Member place =
              row.required(
                  "area",
                  text -> places.computeIfAbsent(text, t -> geography.require(Subject.AREA, t)));
          BigDecimal mw = row.required("mw", table.amounts(curves.mwUnit()));
          BigDecimal price = row.required("price", table.amounts(curves.priceUnit()));
          Integer first = id == null ? null : ids.putIfAbsent(id, row.line());
          if (id != null && first != null) {
            row.fault("offer_id", Names.quote(id) + " is also on line " + first + ". Rename one.");
          }
          for (String column : NOT_BUILT) {
            if (!row.text(column).matches("0*(\\.0*)?")) {
              row.fault(
                  column, "Only flexible offers of one product are cleared. Empty this cell.");
            }
          }
          if (id != null && place != null && mw != null && price != null) {
            offers.add(new SellOffer(id, place, mw, price));
          }
        });
    problems.throwIfAny();
    return offers;
  }
}
