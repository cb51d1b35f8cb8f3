package tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.app.job.CheckJob;
import tariff.app.job.ClearJob;
import tariff.app.job.CurveJob;
import tariff.app.job.ExplainJob;
import tariff.app.job.IncrementalJob;
import tariff.app.job.RedlineJob;
import tariff.app.job.Traced;
import tariff.auction.BaseAuction;
import tariff.auction.market.DemandCurves;
import tariff.rules.evaluation.Derivation;

/**
 * The commands that give their results as immutable Java values. {@link Tariff#typed} returns one,
 * which has that instance's options and can be shared between threads.
 *
 * <p>Every method throws {@link TariffException} if an input has errors.
 */
public final class TypedTariff {
  private final Tariff tariff;

  TypedTariff(Tariff tariff) {
    this.tariff = tariff;
  }

  /** Builds the demand curve of every modelled area. */
  public CurveResult curve(Parameters parameters) {
    return parameters
        .addTo(tariff)
        .call(
            run -> {
              Traced<DemandCurves> curves = CurveJob.compile(run, parameters.path());
              return CurveResult.of(curves.value(), curves.lineage(), run);
            });
  }

  /** Clears a Base Residual Auction. */
  public AuctionResult clear(Parameters parameters, Orders offers) {
    return with(parameters, offers)
        .call(
            run -> {
              Traced<BaseAuction> cleared =
                  ClearJob.clear(run, parameters.path(), offers.path(Orders.Side.OFFERS));
              return AuctionResultMapper.map(
                  cleared.value(), Provenance.of(cleared.lineage(), run));
            });
  }

  /** Clears an Incremental Auction. For an auction with no buy bids, give an empty list of them. */
  public AuctionResult incremental(Parameters parameters, Orders offers, Orders bids) {
    return bids.addTo(with(parameters, offers), Orders.Side.BIDS)
        .call(
            run -> {
              Traced<IncrementalJob.Cleared> cleared =
                  IncrementalJob.clear(
                      run,
                      parameters.path(),
                      offers.path(Orders.Side.OFFERS),
                      bids.path(Orders.Side.BIDS));
              return AuctionResultMapper.map(
                  cleared.value().auction(), Provenance.of(cleared.lineage(), run));
            });
  }

  /**
   * Shows how one value is derived.
   *
   * @param name a value's name, or its path in a parameters file, such as {@code
   *     zones.BGE.net_cone}
   * @param area null for the outermost
   */
  public DerivationResult explain(Parameters parameters, String name, @Nullable String area) {
    return parameters
        .addTo(tariff)
        .call(
            run -> {
              Traced<Derivation> derived = ExplainJob.derive(run, parameters.path(), name, area);
              return DerivationResult.of(derived.value(), Provenance.of(derived.lineage(), run));
            });
  }

  /** Lists the provisions that a filing changes. The filing is a docket or a draft rule file. */
  public RedlineResult redline(String docketOrFile) {
    return redline(tariff, docketOrFile, new RedlineJob.Inputs(null, null, null));
  }

  /** Lists a filing's changes, and their effect on the curves. */
  public RedlineResult redline(String docketOrFile, Parameters parameters) {
    return redline(
        parameters.addTo(tariff),
        docketOrFile,
        new RedlineJob.Inputs(parameters.path(), null, null));
  }

  /** Lists a filing's changes, and their effect on the curves and on the auction's result. */
  public RedlineResult redline(String docketOrFile, Parameters parameters, Orders offers) {
    return redline(
        with(parameters, offers),
        docketOrFile,
        new RedlineJob.Inputs(parameters.path(), offers.path(Orders.Side.OFFERS), null));
  }

  private static RedlineResult redline(Tariff options, String filing, RedlineJob.Inputs inputs) {
    return options.call(run -> RedlineResult.of(RedlineJob.ofFiling(run, filing, inputs), run));
  }

  /**
   * Returns every error in the rule files, which is an empty list if they are sound.
   *
   * @throws TariffException if the folder of rule files or an option is itself faulty
   */
  public List<InputError> check() {
    return tariff.call(run -> InputError.of(CheckJob.findErrors(run)));
  }

  /**
   * Returns what is allowed in the rule files and is probably a slip, such as a formula that
   * nothing reads. The list is empty while {@link #check} finds an error.
   */
  public List<InputError> ruleWarnings() {
    return tariff.call(run -> InputError.of(CheckJob.findWarnings(run)));
  }

  private Tariff with(Parameters parameters, Orders offers) {
    return offers.addTo(parameters.addTo(tariff), Orders.Side.OFFERS);
  }
}
