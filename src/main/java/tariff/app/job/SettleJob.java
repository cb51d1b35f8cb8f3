package tariff.app.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tariff.app.RunContext;
import tariff.auction.AuctionSequence;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.LoadAllocation;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.ServedLoad;
import tariff.auction.settlement.Zones;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.auction.EarlierResult;
import tariff.io.auction.SavedTotals;
import tariff.io.auction.ServedLoadsReader;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.model.Rational;
import tariff.report.SettleReport;
import tariff.report.document.Document;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.check.IgnoredValues;
import tariff.rules.contract.ContractEntry;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;

/**
 * Settles a delivery year from the saved results of its auctions, for the {@code settle} command.
 */
public final class SettleJob {
  private SettleJob() {}

  public static Document run(
      RunContext run, Path parametersFile, List<Path> resultFiles, @Nullable Path lses) {
    ParametersFile parameters = run.readParameters(parametersFile);
    RuleQuery query = run.query(parameters, run.selector());
    IgnoredValues.refuse(query.rules(), Set.of(ContractEntry.Feature.SETTLEMENT));
    if (Zones.of(query.rules()).all().isEmpty()) {
      throw new InvalidInputException(
          parameters.file(),
          "These rules have no zones with a peak_load, so there is no load to charge. Declare"
              + " one.");
    }
    AuctionSequence sequence = AuctionSequence.of(query);
    List<EarlierResult> results = readInOrder(run, resultFiles, sequence, parameters.file());
    List<AuctionTotals> totals = new ArrayList<>();
    for (EarlierResult result : results) {
      totals.add(SavedTotals.read(result, query.rules(), run::warn));
      if (!totals.get(totals.size() - 1).areas().keySet().equals(totals.get(0).areas().keySet())) {
        throw new InvalidInputException(
            result.location(),
            "This auction has other areas than the base auction. Clear both with the same areas.");
      }
    }
    List<String> held = results.stream().map(EarlierResult::auction).toList();
    List<String> scheduled = sequence.scheduled();
    scheduled.stream()
        .filter(
            name ->
                !held.contains(name)
                    && scheduled.subList(scheduled.indexOf(name), scheduled.size()).stream()
                        .anyMatch(held::contains))
        .forEach(
            name ->
                run.warn(
                    "The %s auction's result is not given, so it counts as having cleared nothing."
                        .formatted(name)));

    for (int i = 1; i < results.size(); i++) {
      results.get(i).mismatchWith(results.get(i - 1)).ifPresent(run::warn);
    }
    LoadCharges charges = LoadAllocation.allocate(totals, query);
    charges.imbalance().ifPresent(run::warn);
    List<ServedLoad.Charge> ofLses =
        lses == null
            ? List.of()
            : ServedLoad.charges(
                ServedLoadsReader.read(run.readTable(lses), query.rules(), run::warn), charges);
    Map<Member, Rational> factors = new HashMap<>();
    for (LoadCharges.Zone zone : charges.zones()) {
      charges
          .query()
          .findValue(zone.member(), SettlementContract.ZONAL_SCALING_FACTOR)
          .ifPresent(factor -> factors.put(zone.member(), factor.amount()));
    }
    Lineage lineage = query.lineage();
    run.recordLineage(lineage);
    warnOfFilingsWithoutEffect(run, lineage, results);
    run.warnOfUnusedInputs(parameters, List.of(query));
    boolean isFinal = held.contains(scheduled.get(scheduled.size() - 1));
    Document document =
        new SettleReport(held, isFinal, charges, factors, ofLses)
            .document(lineage, run.warnings(), run.names());
    return results.stream().anyMatch(EarlierResult::isSynthetic)
        ? document.restingOnSyntheticOffers()
        : document;
  }

  /** What cleared and what was paid come from the saved results, which no filing can now change. */
  private static void warnOfFilingsWithoutEffect(
      RunContext run, Lineage lineage, List<EarlierResult> results) {
    Set<String> added = lineage.rules().selector().filter().with();
    Set<String> dockets = new TreeSet<>(added);
    lineage.filings().forEach(filing -> dockets.remove(filing.docket()));
    lineage.rules().provisionIndex().values(ProvisionKey.OFFER).stream()
        .map(Provision::filing)
        .map(Filing::docket)
        .filter(added::contains)
        .forEach(dockets::add);
    for (String docket : dockets) {
      if (results.stream().allMatch(result -> result.lacksFiling(docket))) {
        run.warn(
            "The auctions were cleared without %s, so it does not change what they cleared or paid. Clear them again with it."
                .formatted(docket));
      }
    }
  }

  /** Reads the results, each once, and puts the base auction first. */
  private static List<EarlierResult> readInOrder(
      RunContext run, List<Path> files, AuctionSequence sequence, Location parameters) {
    List<EarlierResult> results = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Path path : files) {
      UserFile file = run.readTable(path);
      EarlierResult result = EarlierResult.read(file);
      if (!result.year().equals(sequence.year())) {
        throw new InvalidInputException(
            result.location(),
            "This result is for %s, and the parameters are for %s. Give one year's files."
                .formatted(result.year(), sequence.year()));
      }
      InvalidInputException.check(
          result.location(), () -> sequence.requireExists(result.auction()));
      if (!seen.add(sequence.isScheduled(result.auction()) ? result.auction() : file.sha256())) {
        throw new InvalidInputException(
            result.location(),
            "The %s auction is given twice. Keep one result.".formatted(result.auction()));
      }
      results.add(result);
    }
    if (!seen.contains(AuctionSequence.BASE)) {
      throw new InvalidInputException(
          parameters,
          "None of the results is the base auction's. Add the JSON that 'clear' wrote.");
    }
    results.sort(
        Comparator.comparingInt(
            result ->
                2 * sequence.scheduled().indexOf(result.latestScheduled())
                    + (sequence.isScheduled(result.auction()) ? 0 : 1)));
    return results;
  }
}
