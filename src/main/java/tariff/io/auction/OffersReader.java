package tariff.io.auction;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.io.table.TimestampParser;
import tariff.model.Season;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Reads an auction's sell offers from a table, one offer segment to a row. It checks that an
 * offer's optional attributes, such as a minimum block, are consistent and allowed by the rules.
 */
public final class OffersReader {
  private static final List<String> ATTRIBUTE_COLUMNS =
      List.of(
          "min_mw",
          "submitted",
          "resource",
          "seller",
          "from_area",
          "max_credit",
          "self_scheduled",
          "new_entry",
          "season");
  private static final TableSchema COLUMNS =
      new TableSchema(
          List.of("offer_id", "area", "mw", "price"),
          Stream.concat(ATTRIBUTE_COLUMNS.stream(), Stream.of("product", "synthetic")).toList(),
          List.of("mw", "price", "min_mw", "max_credit"));

  private final DemandCurves curves;
  private final RuleQuery query;
  private final boolean baseAuction;
  private final TableReader table;
  private final OrderColumns orderColumns;
  private final TimestampParser times;
  private final boolean hasAttributes;
  private final boolean hasProductLimits;
  private final DeclaredColumns declared;
  private final Map<String, SellOffer> firstOfferByResource = new HashMap<>();

  private boolean hasSyntheticRow;

  /** The offers of a file, and whether it says that any of them is made up. */
  public record Offers(List<SellOffer> all, boolean isSynthetic) {}

  private OffersReader(
      TableReader table, AuctionSetup setup, boolean baseAuction, DeclaredColumns declared) {
    this.table = table;
    this.declared = declared;
    hasProductLimits = !setup.products().limits().isEmpty();
    this.curves = setup.curves();
    this.query = setup.query();
    this.baseAuction = baseAuction;
    orderColumns = new OrderColumns(table, "offer_id", curves, setup.products());
    times = table.timestamps("submitted");
    hasAttributes =
        ATTRIBUTE_COLUMNS.stream().anyMatch(table::has) || !declared.parsers().isEmpty();
  }

  /**
   * Reads a file of sell offers.
   *
   * @param baseAuction whether the offers are for a Base Residual Auction
   * @throws InvalidInputException listing every invalid cell
   */
  public static Offers read(
      UserFile file, AuctionSetup setup, boolean baseAuction, Consumer<String> warn) {
    Diagnostics diagnostics = new Diagnostics();
    TableReader table =
        TableReader.open(
            file, DeclaredColumns.addTo(COLUMNS, setup.curves().rules()), diagnostics, warn);
    OffersReader reader =
        new OffersReader(
            table, setup, baseAuction, DeclaredColumns.of(table, setup.query().inputs(), warn));
    List<SellOffer> offers = new ArrayList<>();
    reader.table.forEach(row -> reader.readOffer(row).ifPresent(offers::add));
    diagnostics.throwIfAny();
    if (offers.isEmpty()) {
      warn.accept(SourceText.fileName(file.name()) + " has no offers.");
    }
    OfferWarnings.check(offers, setup, baseAuction, warn);
    return new Offers(offers, reader.hasSyntheticRow || table.isTitledSynthetic());
  }

  private Optional<SellOffer> readOffer(TableReader.Row row) {
    OrderColumns.Order order = orderColumns.read(row);
    SellOffer.Attributes attributes =
        hasAttributes ? readAttributes(row) : SellOffer.Attributes.NONE;
    hasSyntheticRow |= isYes(row, "synthetic");
    if (order == null) {
      return Optional.empty();
    }
    SellOffer offer =
        new SellOffer(
            order.id(), order.location(), order.mw(), order.price(), order.product(), attributes);
    if (hasAttributes) {
      checkAttributes(offer, row);
    }
    return Optional.of(offer);
  }

  private SellOffer.Attributes readAttributes(TableReader.Row row) {
    return new SellOffer.Attributes(
        requireNonNullElse(
            row.optional("min_mw", table.nonNegativeNumbersOrDash(curves.mwUnit())),
            BigDecimal.ZERO),
        row.optional("submitted", times::parseInstant),
        row.text("resource"),
        row.text("seller"),
        row.optional("from_area", orderColumns::resolveArea),
        row.optional("max_credit", table.nonNegativeNumbers(curves.priceUnit().currency())),
        isYes(row, "self_scheduled"),
        isYes(row, "new_entry"),
        requireNonNullElse(row.optional("season", OffersReader::parseSeason), Season.ANNUAL),
        declared.read(row));
  }

  private static Season parseSeason(String text) {
    return Stream.of(Season.ANNUAL, Season.SUMMER, Season.WINTER)
        .filter(season -> NameMatcher.matches(season.toString(), text))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    Texts.quote(text)
                        + " is not a season. Write summer or winter, or leave it empty for"
                        + " annual."));
  }

  private void checkSeasonal(SellOffer offer, TableReader.Row row) {
    SellOffer.Attributes attributes = offer.attributes();
    checkAllowed(row, offer, "season", true, SettlementContract.SUMMER_SHARE, true);
    if (attributes.minMw().signum() > 0) {
      row.reportError("min_mw", "A seasonal offer has no minimum. Empty this cell.");
    }
    if (attributes.sourceArea() != null || attributes.newEntry()) {
      row.reportError("season", "An upgrade or a new entrant must be annual. Empty this cell.");
    } else if (hasProductLimits) {
      row.reportError(
          "season",
          "Seasonal offers cannot be cleared under product limits. Empty this cell, or take the"
              + " limits out of the parameters.");
    }
  }

  private static boolean isYes(TableReader.Row row, String column) {
    return requireNonNullElse(row.optional(column, InputValues::parseBoolean), false);
  }

  private void checkAttributes(SellOffer offer, TableReader.Row row) {
    SellOffer.Attributes attributes = offer.attributes();
    if (attributes.minMw().compareTo(offer.mw()) > 0) {
      row.reportError(
          "min_mw",
          "%s is above the offer's %s MW. Lower it, or raise mw."
              .formatted(Texts.quote(row.text("min_mw")), offer.mw().toPlainString()));
    }
    if (attributes.selfScheduled() && offer.price().signum() > 0) {
      row.reportError("price", "A self-scheduled offer takes any price. Write 0.");
    }
    checkAllowed(
        row, offer, "min_mw", attributes.minMw().signum() > 0, EngineContract.TAKES_BLOCKS, true);
    checkAllowed(
        row, offer, "max_credit", attributes.maxCredit() != null, EngineContract.CREDIT_RATE, true);
    checkAllowed(
        row,
        offer,
        "new_entry",
        attributes.newEntry(),
        EngineContract.NEW_ENTRY_YEARS,
        baseAuction);
    checkAllowed(
        row,
        offer,
        "from_area",
        attributes.sourceArea() != null,
        EngineContract.TAKES_UPGRADES,
        baseAuction);
    if (offer.season().isPartOfYear()) {
      checkSeasonal(offer, row);
    }
    Member from = attributes.sourceArea();

    if (from != null && !curves.isModelled(offer.location())) {
      row.reportError(
          "area",
          offer.location().name()
              + " has no curve, so no import limit to raise. List it in the parameters.");
    } else if (from != null
        && (from.equals(offer.location())
            || !from.coveredAreas().contains(offer.location().name()))) {
      row.reportError(
          "from_area",
          "%s does not lie around %s. Name an area that holds it."
              .formatted(from.name(), offer.location().name()));
    }
    SellOffer first =
        attributes.resource().isEmpty()
            ? null
            : firstOfferByResource.putIfAbsent(attributes.resource(), offer);
    if (first != null
        && (!first.location().equals(offer.location())
            || !first.product().equals(offer.product())
            || !Objects.equals(first.attributes().sourceArea(), from))) {
      row.reportError(
          "resource",
          "%s has another area or product in offer %s. Make its segments agree, or name another resource."
              .formatted(Texts.quote(attributes.resource()), first.id()));
    }
  }

  /**
   * Reports an error if a row uses a feature that this kind of auction does not allow, or whose
   * rule is undefined or set to no.
   */
  private void checkAllowed(
      TableReader.Row row,
      SellOffer offer,
      String column,
      boolean used,
      String rule,
      boolean allowedInAuction) {
    if (used
        && (!allowedInAuction
            || !query.defines(offer.location(), rule)
            || isForbidden(offer, rule))) {
      row.reportError(
          column,
          "The rules for this auction take no such offer in %s. Empty this cell."
              .formatted(offer.location().name()));
    }
  }

  private boolean isForbidden(SellOffer offer, String rule) {
    // The credit rate and the years of new entry allow their columns by being defined.
    Member area = rule.equals(EngineContract.CREDIT_RATE) ? curves.root().area() : offer.location();
    return query.findValue(area, rule).equals(Optional.of(new Value.BooleanValue(false)));
  }
}
