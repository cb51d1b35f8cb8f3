package tariff.app;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.AuctionSequence;
import tariff.auction.BaseAuction;
import tariff.auction.IncrementalAuction;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.BuyBid;
import tariff.auction.market.CurvePlausibility;
import tariff.auction.market.DemandCurveCompiler;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.NewEntryPriceAdjustment;
import tariff.auction.settlement.NewEntryStatus;
import tariff.clearing.ClearingResult;
import tariff.clearing.problem.SearchOptions;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.UserOption;
import tariff.io.auction.BidsReader;
import tariff.io.auction.EarlierResult;
import tariff.io.auction.OffersReader;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.model.DeliveryYear;
import tariff.report.document.RowsRead;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.check.IgnoredValues;
import tariff.rules.contract.ContractEntry;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.ProvisionSelector;

/**
 * One auction of one delivery year: its parameters, bound to the rules in force, together with what
 * it takes over from the auction before it. Every command that needs curves or prices starts here.
 *
 * @param auctionName {@code base}, or the name of an Incremental Auction
 * @param latestScheduled this auction, or for a conditional one the scheduled auction before it
 * @param runningNewEntry the New Entry Price Adjustments that run on from the year before
 */
public record AuctionContext(
    RunContext run,
    ParametersFile parameters,
    RuleQuery query,
    String auctionName,
    String latestScheduled,
    List<NewEntryStatus> runningNewEntry) {

  /**
   * Binds the parameters, and reads the earlier auction's result if the run's options name one.
   *
   * @throws InvalidInputException if either is faulty, or that auction is not the one before this
   */
  public static AuctionContext of(
      RunContext run, ProvisionSelector selector, ParametersFile parameters) {
    RuleQuery query = run.query(parameters, selector);
    String auction = parameters.auction();
    Path after = run.options().after();
    EarlierResult earlier = after == null ? null : EarlierResult.read(run.readTable(after));
    boolean base = auction.equals(AuctionSequence.BASE);
    if (earlier != null) {
      requireYear(earlier, base ? parameters.year().plus(-1) : parameters.year(), base);
    }
    if (base) {
      List<NewEntryStatus> running =
          NewEntryPriceAdjustment.stillRunning(
              earlier == null ? List.of() : earlier.newEntryStatuses(), query);
      flagNewEntryAreas(running, query.inputs());
      return new AuctionContext(run, parameters, query, auction, auction, running);
    }
    AuctionSequence sequence = AuctionSequence.of(query);
    InvalidInputException.check(
        parameters.auctionLocation(), () -> sequence.requireExists(auction));
    if (earlier != null) {
      InvalidInputException.check(
          earlier.location(), () -> sequence.requireNext(auction, earlier.latestScheduled()));
      earlier.carryInto(query.inputs(), run::warn);
    }
    String before = earlier == null ? AuctionSequence.BASE : earlier.latestScheduled();
    return new AuctionContext(
        run,
        parameters,
        query,
        auction,
        sequence.isScheduled(auction) ? auction : before,
        List.of());
  }

  /** Reads a parameters file, and binds it to the run's rules. */
  public static AuctionContext read(RunContext run, Path parameters) {
    return of(run, run.selector(), run.readParameters(parameters));
  }

  /** Tells the rules which areas hold such a resource, since those areas keep their own curve. */
  private static void flagNewEntryAreas(List<NewEntryStatus> running, InputValues inputs) {
    for (NewEntryStatus status : running) {
      inputs
          .rules()
          .geography()
          .member(ProvisionKey.AREA, status.area())
          .ifPresent(
              area -> inputs.setEngineInput(area, "new_entry", new Value.BooleanValue(true)));
    }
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

  public boolean isBase() {
    return auctionName.equals(AuctionSequence.BASE);
  }

  /** Refuses the parameters of an Incremental Auction. */
  public void requireBase() {
    if (!isBase()) {
      throw new InvalidInputException(
          parameters.auctionLocation(),
          "These parameters are for the " + auctionName + " auction. Use 'tariff incremental'.");
    }
  }

  /** Refuses the parameters of a Base Residual Auction. */
  public void requireIncremental() {
    if (isBase()) {
      throw new InvalidInputException(
          parameters.auctionLocation(),
          "These parameters are for the base auction. Add a line like 'auction: first', or use"
              + " 'tariff clear'.");
    }
  }

  /** Builds the demand curves, and passes their warnings to the run. */
  public DemandCurves compileCurves() {
    DemandCurves curves = DemandCurveCompiler.compile(query);
    curves.warnings().forEach(run::warn);
    CurvePlausibility.check(curves, query).forEach(run::warn);
    return curves;
  }

  /** Builds the demand curves, and reads the products and their limits. */
  public AuctionSetup setUp() {
    IgnoredValues.refuse(
        query.rules(),
        isBase()
            ? Set.of(ContractEntry.Feature.AUCTION, ContractEntry.Feature.SETTLEMENT)
            : Set.of(
                ContractEntry.Feature.AUCTION,
                ContractEntry.Feature.SETTLEMENT,
                ContractEntry.Feature.INCREMENTAL));
    return AuctionSetup.of(compileCurves(), query);
  }

  /** Clears the auction, of whichever kind the parameters say. */
  public Auction clear(UserFile offersFile, @Nullable UserFile bidsFile) {
    if (bidsFile != null) {
      requireIncremental();
    }
    return isBase() ? clearBase(offersFile) : clearIncremental(offersFile, bidsFile);
  }

  public BaseAuction clearBase(UserFile offersFile) {
    AuctionSetup setup = setUp();
    BaseAuction auction =
        BaseAuction.clear(setup, readOffers(offersFile, setup), runningNewEntry, searchOptions());
    warnIfNotOptimal(auction);
    auction.priceAboveCurveWarnings().forEach(run::warn);
    auction.restOfZoneWarnings().forEach(run::warn);
    auction.loadCharges().flatMap(LoadCharges::imbalance).ifPresent(run::warn);
    for (NewEntryStatus status : auction.newEntry()) {
      if (!status.eligible()) {
        run.warn(
            "%s has no New Entry Price Adjustment: %s."
                .formatted(status.resource(), status.reason()));
      }
    }
    return auction;
  }

  public IncrementalAuction clearIncremental(UserFile offersFile, @Nullable UserFile bidsFile) {
    AuctionSetup setup = setUp();
    List<BuyBid> bids = bidsFile == null ? List.of() : readBids(bidsFile, setup);
    requireBidsAllowed(bids, setup.curves());
    IncrementalAuction auction =
        IncrementalAuction.clear(setup, readOffers(offersFile, setup), bids, searchOptions());
    warnIfNotOptimal(auction);
    return auction;
  }

  public List<SellOffer> readOffers(UserFile file, AuctionSetup setup) {
    OffersReader.Offers read = OffersReader.read(file, setup, isBase(), run::warn);
    List<SellOffer> offers = read.all();
    RowsRead count = RowsRead.of("offers", offers.stream().map(SellOffer::mw).toList());
    run.recordRowsRead(read.isSynthetic() ? count.asSynthetic() : count);
    setup.products().missingLimitWarning(offers).ifPresent(run::warn);
    return setup.offerRules().asOffered(offers);
  }

  private void requireBidsAllowed(List<BuyBid> bids, DemandCurves curves) {
    Predicate<Member> takesBids =
        area ->
            query
                .requireValue(area, EngineContract.TAKES_BIDS)
                .equals(new Value.BooleanValue(true));
    boolean takesSome = takesBids.test(curves.root().area());
    for (Member area : bids.stream().map(BuyBid::location).distinct().toList()) {
      if (!takesBids.test(area)) {
        throw new InvalidInputException(
            run.names().at(UserOption.BIDS),
            "The %s auction takes no buy bids%s. Leave them out."
                .formatted(auctionName, takesSome ? " in " + area.name() : ""));
      }
    }
  }

  private List<BuyBid> readBids(UserFile file, AuctionSetup setup) {
    List<BuyBid> bids = BidsReader.read(file, setup.curves(), setup.products(), run::warn);
    run.recordRowsRead(RowsRead.of("bids", bids.stream().map(BuyBid::mw).toList()));
    return bids;
  }

  private SearchOptions searchOptions() {
    return new SearchOptions(run.options().nodeLimit(), run.progress());
  }

  private void warnIfNotOptimal(Auction auction) {
    ClearingResult clearing = auction.settlement().clearing();
    BigDecimal gap = clearing.gap().toDecimal(2).max(new BigDecimal("0.01"));
    switch (clearing.proof()) {
      case CUT_SHORT ->
          run.warn(
              "The choice of blocks is not proven optimal: another may cost up to %s less. Raise the work limit."
                  .formatted(gap));
      case CYCLE ->
          run.warn(
              "No choice of blocks is the cheapest at its own prices, so the choices cycle. This one comes nearest: at its prices another costs %s less."
                  .formatted(gap));
      case TIE_UNSETTLED ->
          run.warn(
              "No choice of blocks is cheaper, but it is not proven that none with earlier blocks"
                  + " costs the same.");
      case COMPLETE -> {}
    }
  }

  /**
   * Ends the work on this auction: records what it depends on, and warns of inputs that had no
   * effect on it.
   */
  public Lineage finish() {
    Lineage lineage = run.recordLineage(query);
    run.warnOfUnusedInputs(parameters, List.of(query));
    return lineage;
  }
}
