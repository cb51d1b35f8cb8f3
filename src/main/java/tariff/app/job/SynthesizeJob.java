package tariff.app.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.app.WorkbookLoader;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.AuctionTotals;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.UserOption;
import tariff.io.file.UserFile;
import tariff.io.pjm.ResultsWorkbook;
import tariff.report.SyntheticOffersReport;
import tariff.report.document.Document;
import tariff.simulation.SyntheticOffers;

/** Writes synthetic offers that reproduce a posted auction, for the {@code synthesize} command. */
public final class SynthesizeJob {
  /** A price is posted to the cent, so the MW at it are known only to about this much. */
  private static final double MW_TOLERANCE = 0.5;

  private SynthesizeJob() {}

  public static Document run(
      RunContext run, Path parameters, Path results, long seed, BigDecimal slope) {
    if (slope.signum() <= 0 || slope.compareTo(BigDecimal.valueOf(10_000)) > 0) {
      throw new InvalidInputException(
          run.names().at(UserOption.SLOPE, slope.toPlainString()),
          "The slope must be above 0 and at most 10,000.");
    }
    AuctionContext context = AuctionContext.read(run, parameters);
    context.requireBase();
    DemandCurves curves = context.compileCurves();
    AuctionTotals posted =
        ResultsWorkbook.read(run.read(results, WorkbookLoader.MAX_MEGABYTES), context.query())
            .totals();
    List<SyntheticOffers.Row> rows = SyntheticOffers.of(curves, posted, seed, slope.doubleValue());

    UserFile file =
        UserFile.of(
            "synthetic offers",
            SyntheticOffersReport.csv(rows).getBytes(UTF_8),
            UserFile.MAX_TABLE_MEGABYTES);
    context
        .clearBase(file)
        .totals()
        .areas()
        .forEach(
            (area, got) -> {
              AuctionTotals.Area wanted = Objects.requireNonNull(posted.areas().get(area));
              if (!got.price().equals(wanted.price().round(2))
                  || got.netMw().minus(wanted.netMw()).abs().toDouble() > MW_TOLERANCE) {
                run.warn(
                    "On these curves the offers give %s %s MW at %s, and PJM posted %s MW at %s."
                        .formatted(
                            area.name(),
                            got.netMw().toDecimal(1),
                            got.price().toDecimal(2),
                            wanted.netMw().toDecimal(1),
                            wanted.price().toDecimal(2)));
              }
            });
    return SyntheticOffersReport.of(rows, seed, slope, context.finish(), run.warnings());
  }
}
