package tariff.app.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.auction.Auction;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.PaymentExplainer;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.diagnostic.UserOption;
import tariff.report.ExplainReport;
import tariff.report.document.Document;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;
import tariff.util.NameMatcher;

/** Finds the value that a user names and derives it, for the {@code explain} command. */
public final class ExplainJob {
  private ExplainJob() {}

  public static Document run(RunContext run, Path parameters, String name, @Nullable String area) {
    return report(run, derive(run, parameters, name, area));
  }

  /**
   * Derives one value.
   *
   * @param name a value's name, or its path in a parameters file
   * @param area null for the root
   */
  public static Traced<Derivation> derive(
      RunContext run, Path parametersFile, String name, @Nullable String area) {
    AuctionContext context = AuctionContext.read(run, parametersFile);
    return deriveIn(context, context.query().withAnyName(), name, area);
  }

  private static Traced<Derivation> deriveIn(
      AuctionContext context, RuleQuery query, String name, @Nullable String area) {
    RunContext run = context.run();
    RulesInForce rules = query.rules();
    Geography geography = rules.geography();
    Member asker =
        area == null
            ? geography.root()
            : InvalidInputException.locate(
                run.names().at(UserOption.AREA, area),
                () -> geography.require(ProvisionKey.AREA, area));
    ValueKey valueKey =
        InvalidInputException.locate(Location.of(name), () -> resolveName(rules, asker, name));
    if (area != null && name.contains(".") && !valueKey.member().equals(asker)) {
      run.warn(
          "The area %s is not used, since %s says whose value it is."
              .formatted(asker.name(), name));
    }
    Derivation derivation = query.peek(valueKey.member(), valueKey.name());
    if (Derivation.flatten(List.of(derivation), any -> true).stream()
            .anyMatch(ExplainJob::needsAnAuction)
        && query.inputs().values().keySet().stream()
            .noneMatch(key -> key.name().equals("clearing_price"))) {
      throw new InvalidInputException(
          Location.of(name), "This value depends on an auction's result. Give the offers too.");
    }
    query.requireInputs(List.of(valueKey.member()), List.of(valueKey.name()));
    return traced(context, query, derivation);
  }

  /** The files of an auction that is cleared first, so that its results can be explained. */
  public record Orders(Path offers, @Nullable Path bids) {}

  /** Clears an auction, and derives a value that depends on its result, such as a zonal price. */
  public static Document ofResult(
      RunContext run, Path parameters, Orders orders, String name, @Nullable String area) {
    AuctionContext context = AuctionContext.read(run, parameters);
    return report(run, deriveIn(context, clear(context, orders).query().withAnyName(), name, area));
  }

  /** Clears an auction, and derives one offer's revenue, or another of its values. */
  public static Document ofOffer(
      RunContext run, Path parameters, Orders orders, String name, String offerId) {
    AuctionContext context = AuctionContext.read(run, parameters);
    Auction auction = clear(context, orders);
    RuleQuery query = auction.query().withAnyName();
    List<String> ids = auction.settlement().offers().stream().map(SellOffer::id).toList();
    if (!ids.contains(offerId)) {
      throw new InvalidInputException(
          run.names().at(UserOption.OFFER, offerId),
          "The offers have no such offer_id." + NameMatcher.suggestion(offerId, ids));
    }
    String value =
        NameMatcher.matches(name, PaymentExplainer.REVENUE)
            ? PaymentExplainer.REVENUE
            : InvalidInputException.locate(
                    Location.of(name), () -> query.rules().requireValue(ProvisionKey.OFFER, name))
                .key()
                .name();
    return report(
        run,
        traced(
            context,
            query,
            PaymentExplainer.derive(auction.settlement(), ids.indexOf(offerId), value, query)));
  }

  private static boolean needsAnAuction(Derivation node) {
    Provision provision = node.provision();
    return provision != null && provision.isSupplied() && node.origin() != Derivation.Origin.GIVEN;
  }

  private static Auction clear(AuctionContext context, Orders orders) {
    RunContext run = context.run();
    return context.clear(
        run.readTable(orders.offers), orders.bids == null ? null : run.readTable(orders.bids));
  }

  private static Document report(RunContext run, Traced<Derivation> derived) {
    return ExplainReport.of(derived.value(), derived.lineage().rules(), run.warnings());
  }

  private static Traced<Derivation> traced(
      AuctionContext context, RuleQuery query, Derivation derivation) {
    Lineage lineage = Lineage.of(List.of(derivation), query.rules());
    context.run().recordLineage(lineage);
    context.run().warnOfUnusedInputs(context.parameters(), List.of(context.query()));
    return new Traced<>(derivation, lineage);
  }

  private static ValueKey resolveName(RulesInForce rules, Member area, String name) {
    Geography geography = rules.geography();
    List<String> path = List.of(name.split("\\.", -1));
    String last = path.get(path.size() - 1);
    if (path.size() > 1) {
      String scope =
          geography
              .scopeOfSection(path.get(0))
              .orElseThrow(
                  () ->
                      new InvalidValueException(
                          "Unknown heading."
                              + NameMatcher.suggestionOrChoices(
                                  path.get(0), geography.sections())));
      Member member =
          scope.equals(ProvisionKey.REGION)
              ? geography.region()
              : geography.require(scope, path.get(1));
      return new ValueKey(member, rules.requireValue(scope, last).key().name());
    }
    // If only zones or groups of zones have this value, it means that of the one the area lies in.
    for (String scope : geography.scopes().keySet()) {
      Optional<Provision> value = rules.findValue(scope, last);
      List<Member> members = geography.members(scope).stream().filter(area::overlaps).toList();
      if (rules.findValue(ProvisionKey.AREA, last).isPresent()
          || value.isEmpty()
          || members.isEmpty()) {
        continue;
      }
      ValueKey valueKey = new ValueKey(members.get(0), value.get().key().name());
      if (members.size() > 1) {
        throw new InvalidValueException(
            "Each "
                + scope
                + " has its own. Name one, like "
                + rules.parameterPath(valueKey)
                + ".");
      }
      return valueKey;
    }
    return new ValueKey(area, rules.requireValue(ProvisionKey.AREA, last).key().name());
  }
}
