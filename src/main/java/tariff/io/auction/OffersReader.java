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
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.io.table.TimestampParser;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
import tariff.util.Texts;

/** Reads sell offers. */
public final class OffersReader {
  private static final List<String> TERMS =
      List.of(
          "min_mw",
          "submitted",
          "resource",
          "seller",
          "from_area",
          "max_credit",
          "self_scheduled",
          "new_entry");
  private static final TableSchema COLUMNS =
      new TableSchema(
          List.of("offer_id", "area", "mw", "price"),
          Stream.concat(TERMS.stream(), Stream.of("product")).toList(),
          List.of("mw", "price", "min_mw", "max_credit"));

  private final DemandCurves curves;
  private final RuleQuery query;
  private final boolean base;
  private final TableReader table;
  private final OrderColumns trade;
  private final TimestampParser times;
  private final boolean hasTerms;
  private final Map<String, SellOffer> resources = new HashMap<>();

  private OffersReader(TableReader table, AuctionSetup setup, boolean base) {
    this.table = table;
    this.curves = setup.curves();
    this.query = setup.query();
    this.base = base;
    trade = new OrderColumns(table, "offer_id", curves, setup.products());
    times = table.timestamps("submitted");
    hasTerms = TERMS.stream().anyMatch(table::has);
  }

  /**
   * Reads every row.
   *
   * @param base whether they are for a Base Residual Auction
   * @throws InvalidInputException with every faulty cell
   */
  public static List<SellOffer> read(
      UserFile file, AuctionSetup setup, boolean base, Consumer<String> warn) {
    Diagnostics diagnostics = new Diagnostics();
    OffersReader reader =
        new OffersReader(TableReader.open(file, COLUMNS, diagnostics, warn), setup, base);
    List<SellOffer> offers = new ArrayList<>();
    reader.table.forEach(row -> reader.offer(row).ifPresent(offers::add));
    diagnostics.throwIfAny();
    if (offers.isEmpty()) {
      warn.accept(SourceText.fileName(file.name()) + " has no offers.");
    }
    if (base && looksLikeGigawatts(offers, setup.curves())) {
      warn.accept(
          "The offers add up to about a thousandth of what the auction buys. If their quantities"
              + " are in GW, convert them to MW.");
    }
    return offers;
  }

  private static boolean looksLikeGigawatts(List<SellOffer> offers, DemandCurves curves) {
    double offered = offers.stream().mapToDouble(offer -> offer.mw().doubleValue()).sum();
    double share = 1_000 * offered / curves.root().curve().last().mw().toDouble();
    return share > 0.8 && share < 1.5;
  }

  private Optional<SellOffer> offer(TableReader.Row row) {
    BuyBid plain = trade.read(row);
    SellOffer.Attributes attributes = hasTerms ? terms(row) : SellOffer.Attributes.NONE;
    if (plain == null) {
      return Optional.empty();
    }
    SellOffer offer =
        new SellOffer(
            plain.id(), plain.location(), plain.mw(), plain.price(), plain.product(), attributes);
    if (hasTerms) {
      requireConsistent(offer, row);
    }
    return Optional.of(offer);
  }

  private SellOffer.Attributes terms(TableReader.Row row) {
    return new SellOffer.Attributes(
        requireNonNullElse(
            row.optional("min_mw", table.nonNegativeNumbersOrDash(curves.mwUnit())),
            BigDecimal.ZERO),
        row.optional("submitted", times::parseInstant),
        row.text("resource"),
        row.text("seller"),
        row.optional("from_area", trade::place),
        row.optional("max_credit", table.nonNegativeNumbers(curves.priceUnit().currency())),
        isYes(row, "self_scheduled"),
        isYes(row, "new_entry"));
  }

  private static boolean isYes(TableReader.Row row, String column) {
    return requireNonNullElse(row.optional(column, InputValues::parseBoolean), false);
  }

  private void requireConsistent(SellOffer offer, TableReader.Row row) {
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
    requireRule(row, "min_mw", attributes.minMw().signum() > 0, EngineContract.TAKES_BLOCKS, true);
    requireRule(
        row, "max_credit", attributes.maxCredit() != null, EngineContract.CREDIT_RATE, true);
    requireRule(row, "new_entry", attributes.newEntry(), EngineContract.NEW_ENTRY_YEARS, base);
    requireRule(
        row, "from_area", attributes.sourceArea() != null, EngineContract.TAKES_UPGRADES, base);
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
            : resources.putIfAbsent(attributes.resource(), offer);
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

  private void requireRule(
      TableReader.Row row, String column, boolean used, String rule, boolean thisAuction) {
    if (used
        && (!thisAuction
            || query
                .findValue(curves.root().area(), rule)
                .equals(Optional.of(new Value.BooleanValue(false)))
            || !query.defines(curves.root().area(), rule))) {
      row.reportError(column, "The rules for this auction take no such offer. Empty this cell.");
    }
  }
}
