package tariff;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The prices and awards of a cleared auction. Prices and money are rounded to the cent. Money is
 * per day in PJM, unless its name says that it is annual.
 *
 * @param provenOptimal false if the work limit cut short the search for the best minimum blocks
 * @param areas the modelled areas, each after its parent
 * @param awards one for each sell offer, in the order of the offers
 * @param purchases one for each buy bid; empty for a Base Residual Auction
 * @param zones what load pays; empty unless a Base Residual Auction's parameters give peak loads
 */
public record AuctionResult(
    Provenance provenance,
    boolean provenOptimal,
    List<Area> areas,
    List<Award> awards,
    List<Purchase> purchases,
    List<Zone> zones) {

  public AuctionResult {
    areas = List.copyOf(areas);
    awards = List.copyOf(awards);
    purchases = List.copyOf(purchases);
    zones = List.copyOf(zones);
  }

  /**
   * One area's result. Its MW and money include those of the areas nested in it.
   *
   * @param price the clearing price, before any product's adder
   * @param adder the Locational Price Adder, which is the price less the parent's price
   * @param productPrices the clearing price of each product, by its name
   * @param priceSetBy what set the price, in words
   * @param operatorMw what the operator bought in an Incremental Auction, below zero if it sold
   *     back; empty for a Base Residual Auction
   * @param carried the area's inputs, by name, that the year's next auction takes over
   */
  public record Area(
      String name,
      Optional<String> parent,
      Amount price,
      Amount adder,
      Map<String, Amount> productPrices,
      String priceSetBy,
      Amount clearedMw,
      Amount annualRevenue,
      Optional<Amount> operatorMw,
      Map<String, Amount> carried) {

    public Area {
      productPrices = Collections.unmodifiableMap(new TreeMap<>(productPrices));
      carried = Collections.unmodifiableMap(new TreeMap<>(carried));
    }
  }

  /**
   * What one sell offer cleared and is paid. Its revenue is its cleared MW times the price, plus
   * its make-whole payment.
   *
   * @param area the modelled area in which it cleared
   * @param makeWholeMw the part of its minimum block that is paid for and did not clear
   * @param reason inframarginal, marginal, above the price, block refused, credit limit or
   *     resubmitted
   */
  public record Award(
      String offerId,
      String area,
      Amount clearedMw,
      Amount price,
      Amount makeWholeMw,
      Amount makeWholePayment,
      Amount revenue,
      String reason) {}

  /**
   * What one buy bid bought and pays. Its payment is its cleared MW times the price, plus its share
   * of the make-whole payments.
   */
  public record Purchase(
      String bidId,
      String area,
      Amount clearedMw,
      Amount price,
      Amount makeWholeCharge,
      Amount payment) {}

  /**
   * What one zone's load pays, to four decimals.
   *
   * @param obligationMw the zone's share of the cleared MW
   * @param netLoadPrice the price per MW of that obligation, after Capacity Transfer Rights
   */
  public record Zone(String name, Amount obligationMw, Amount capacityPrice, Amount netLoadPrice) {}

  /** Returns the clearing price of the outermost area. */
  public Amount systemPrice() {
    return areas.get(0).price;
  }

  /**
   * Returns the area of this name.
   *
   * @throws NoSuchElementException if it is not modelled
   */
  public Area area(String name) {
    return ByName.find(areas, Area::name, name);
  }

  /**
   * Returns the award of one offer. It searches the list, so use {@link #awards} to read them all.
   *
   * @throws NoSuchElementException if there is no such offer
   */
  public Award award(String offerId) {
    return ByName.find(awards, Award::offerId, offerId);
  }
}
