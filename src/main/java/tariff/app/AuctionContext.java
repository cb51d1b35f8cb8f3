package tariff.app;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.AuctionSequence;
import tariff.auction.BaseAuction;
import tariff.auction.IncrementalAuction;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.NewEntryPriceAdjustment;
import tariff.clearing.ClearingResult;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.auction.EarlierResult;
import tariff.io.auction.OffersReader;
import tariff.io.auction.OrderColumns;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.model.DeliveryYear;
import tariff.report.document.RowsRead;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.ProvisionSelector;

/**
 * One auction of one year, with what the auction before it hands on.
 *
 * @param latestScheduled this auction, or for a conditional one the scheduled auction before it
 */
public record AuctionContext(
    RunContext run,
    ParametersFile parameters,
    Evaluator evaluator,
    String auctionName,
    String latestScheduled,
    List<NewEntryPriceAdjustment.Status> newEntry,
    List<Derivation> roots) {
  public static AuctionContext of(
      RunContext run, ProvisionSelector selector, ParametersFile parameters) {
    Evaluator evaluator = run.evaluator(parameters, selector);
    String auction = parameters.auction();
    Path after = run.options().after();
    EarlierResult earlier = after == null ? null : new EarlierResult(run.readTable(after));
    boolean base = auction.equals(AuctionSequence.BASE);
    if (earlier != null) {
      requireYear(earlier, base ? parameters.year().plus(-1) : parameters.year(), base);
    }
    if (base) {
      return new AuctionContext(
          run,
          parameters,
          evaluator,
          auction,
          auction,
          earlier == null
              ? List.of()
              : NewEntryPriceAdjustment.continuing(earlier.newEntry(), evaluator),
          List.copyOf(evaluator.derivedValues().values()));
    }
    AuctionSequence order = new AuctionSequence(evaluator);
    InvalidInputException.check(parameters.auctionLocation(), () -> order.requireExists(auction));
    if (earlier != null) {
      InvalidInputException.check(
          earlier.location(), () -> order.requireNext(auction, earlier.latestScheduled()));
      earlier.carryInto(evaluator.inputs(), run::warn);
    }
    String before = earlier == null ? AuctionSequence.BASE : earlier.latestScheduled();
    return new AuctionContext(
        run,
        parameters,
        evaluator,
        auction,
        order.isScheduled(auction) ? auction : before,
        List.of(),
        List.copyOf(evaluator.derivedValues().values()));
  }

  private static void requireYear(EarlierResult earlier, DeliveryYear year, boolean base) {
    if (!earlier.year().equals(year) || (base && !earlier.auction().equals(AuctionSequence.BASE))) {
      throw new InvalidInputException(
          earlier.location(),
          "This is the %s auction for %s. Give the result of the %s for %s."
              .formatted(
                  earlier.auction(),
                  earlier.year(),
                  base ? "base auction" : "auction before this one",
                  year));
    }
  }

  public void warnOfUnusedInputs() {
    run.warnOfUnusedInputs(parameters, List.of(evaluator));
  }

  public boolean isBase() {
    return auctionName.equals(AuctionSequence.BASE);
  }

  public void requireBase(boolean wanted) {
    if (isBase() != wanted) {
      throw new InvalidInputException(
          parameters.auctionLocation(),
          wanted
              ? "These parameters are for the "
                  + auctionName
                  + " auction. Use 'tariff incremental'."
              : "These parameters are for the base auction. Add a line like 'auction: first', or"
                  + " use 'tariff clear'.");
    }
  }

  public DemandCurves curves() {
    DemandCurves curves = DemandCurves.of(evaluator);
    curves.roots().addAll(roots);
    curves.warnings().forEach(run::warn);
    return curves;
  }

  public BaseAuction clearBase(UserFile offersFile) {
    DemandCurves curves = curves();
    Products products = new Products(curves);
    BaseAuction cleared =
        new BaseAuction(
            curves,
            products,
            readOffers(offersFile, curves, products),
            newEntry,
            run.options().nodeLimit());
    warnOfGap(cleared);
    cleared.newEntry().stream()
        .filter(each -> !each.eligible())
        .forEach(
            each ->
                run.warn(
                    each.resource()
                        + " has no New Entry Price Adjustment: "
                        + each.reason()
                        + "."));
    run.recordLineage(evaluator, curves.lineage());
    return cleared;
  }

  public IncrementalAuction clearIncremental(UserFile offersFile, @Nullable UserFile bidsFile) {
    DemandCurves curves = curves();
    Products products = new Products(curves);
    List<BuyBid> bids =
        bidsFile == null ? List.of() : OrderColumns.readBids(bidsFile, curves, products, run::warn);
    if (bidsFile != null) {
      run.recordRowsRead(RowsRead.of("bids", bids.stream().map(BuyBid::mw).toList()));
    }
    if (!curves
            .requireValue(curves.areas().get(0).area(), EngineContract.TAKES_BIDS)
            .equals(new Value.BooleanValue(true))
        && !bids.isEmpty()) {
      throw new InvalidInputException(
          Location.of("--bids"),
          "The " + auctionName + " auction takes no buy bids. Leave them out.");
    }
    IncrementalAuction traded =
        new IncrementalAuction(
            curves,
            products,
            readOffers(offersFile, curves, products),
            bids,
            run.options().nodeLimit());
    warnOfGap(traded);
    return traded;
  }

  public List<SellOffer> readOffers(UserFile file, DemandCurves curves, Products products) {
    List<SellOffer> offers = OffersReader.read(file, curves, products, isBase(), run::warn);
    run.recordRowsRead(RowsRead.of("offers", offers.stream().map(SellOffer::mw).toList()));
    products.warning(offers).ifPresent(run::warn);
    return offers;
  }

  private void warnOfGap(Auction cleared) {
    ClearingResult clearing = cleared.settlement().clearing();
    if (!clearing.optimal()) {
      run.warn(
          "The choice of blocks is not proven optimal: another may cost up to %s less. Raise --work-limit."
              .formatted(clearing.gap().toDecimal(2)));
    }
  }
}
