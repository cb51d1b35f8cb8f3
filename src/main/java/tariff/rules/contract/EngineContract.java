package tariff.rules.contract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.diagnostic.InternalEngineException;
import tariff.rules.ast.Body;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;

/**
 * The contract between the engine and the rules: every value that Java reads, with its scope, type
 * and allowed values. Rule files are free to choose all other names. {@link ContractChecker} holds
 * rule files to it, and the table in the manual is tested against it.
 */
public final class EngineContract {
  /** An area's demand curve as published: in PJM, the Variable Resource Requirement curve. */
  public static final String CURVE = "curve";

  /** The demand curve against which the auction clears an area. */
  public static final String CLEARING_CURVE = "clearing_curve";

  /** The most MW that an area can import from its parent. */
  public static final String IMPORT_LIMIT = "import_limit";

  /** The factor that converts price times MW into money per year. */
  public static final String ANNUAL_FACTOR = "annual_factor";

  // The names below are optional: a rule set defines those of the features that it uses.

  /** Text that says why an area must be modelled with its own curve; empty if it need not be. */
  public static final String OWN_CURVE_REASON = "own_curve_reason";

  /** Whether a sell offer may state a minimum block, in the {@code min_mw} column. */
  public static final String TAKES_BLOCKS = "takes_blocks";

  /** Whether transmission upgrades may be offered, with the {@code from_area} column. */
  public static final String TAKES_UPGRADES = "takes_upgrades";

  /** The credit needed per MW of an offer that states {@code max_credit}, in money per MW-year. */
  public static final String CREDIT_RATE = "credit_rate";

  /** A zone's forecast peak load in MW, by which the capacity obligation is shared among zones. */
  public static final String PEAK_LOAD = "peak_load";

  /** The MW of an area's price responsive demand that withdraws at the clearing price. */
  public static final String RESPONSIVE_LOAD = "responsive_load";

  /** The MW of transfer rights into an area that go to those who paid for transmission upgrades. */
  public static final String INCREMENTAL_RIGHTS = "incremental_rights";

  /** The number of years for which the New Entry Price Adjustment runs after the first. */
  public static final String NEW_ENTRY_YEARS = "new_entry_years";

  /** The MW requirement used in testing eligibility for the New Entry Price Adjustment. */
  public static final String NEW_ENTRY_REQUIREMENT = "new_entry_requirement";

  /** The low price used in testing eligibility for the New Entry Price Adjustment. */
  public static final String NEW_ENTRY_PRICE = "new_entry_price";

  /**
   * The cap on the price at which a new entrant must offer in the later years of its adjustment.
   */
  public static final String NEW_ENTRY_LIMIT = "new_entry_limit";

  /** The names of the scheduled Incremental Auctions, in order and separated by commas. */
  public static final String SCHEDULED_AUCTIONS = "scheduled_auctions";

  /** The names of the Incremental Auctions that are held only when needed, separated by commas. */
  public static final String CONDITIONAL_AUCTIONS = "conditional_auctions";

  /** Whether an Incremental Auction accepts buy bids. */
  public static final String TAKES_BIDS = "takes_bids";

  /** The curve that prices what the operator (PJM) buys or sells in an Incremental Auction. */
  public static final String OPERATOR_CURVE = "operator_curve";

  /** The MW on the operator's curve from which it starts to buy or sell. */
  public static final String OPERATOR_POSITION = "operator_position";

  /** The MW that the operator seeks to buy or, if negative, to sell back. */
  public static final String OPERATOR_QUANTITY = "operator_quantity";

  /** Whether the operator bids all of its curve beyond its position, instead of a set quantity. */
  public static final String WHOLE_INCREMENT = "whole_increment";

  /** The lowest price at which the operator sells capacity back. */
  public static final String SELL_BACK_FLOOR = "sell_back_floor";

  /** The MW of an area's import limit that are still available in an Incremental Auction. */
  public static final String REMAINING_IMPORT = "remaining_import";

  /** The MW against which a simulation measures an area's cleared capacity. */
  public static final String TARGET_CAPACITY = "target_capacity";

  /** The price against which a simulation measures the clearing price. */
  public static final String TARGET_PRICE = "target_price";

  /** The reserve margin that corresponds to the target capacity, as a fraction. */
  public static final String TARGET_MARGIN = "target_margin";

  /** A value whose name begins with this becomes an input of the next auction. */
  public static final String NEXT_PREFIX = "next_";

  /** This prefix plus a product limit's name is the value that gives the MW committed toward it. */
  public static final String COMMITTED_PREFIX = "committed_";

  /** The offset of an area, or of a zone. */
  public static final String NET_EAS = "net_eas";

  /** The scope of the places that have load and energy prices. */
  public static final String ZONE = "zone";

  /** Every value that the engine reads under a fixed name. */
  public static final List<ContractEntry> ENTRIES =
      Stream.of(AuctionContract.ENTRIES, SettlementContract.ENTRIES, OffsetContract.ENTRIES)
          .flatMap(List::stream)
          .toList();

  private static final Map<String, ContractEntry> BY_NAME =
      ENTRIES.stream().collect(Collectors.toUnmodifiableMap(ContractEntry::name, entry -> entry));

  private EngineContract() {}

  /** Returns the entry for a name, or nothing if the engine does not read that name. */
  public static Optional<ContractEntry> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /**
   * Returns the entry for a name that Java reads.
   *
   * @throws InternalEngineException if the contract lacks it
   */
  public static ContractEntry require(String name) {
    return find(name).orElseThrow(() -> notDeclared(name));
  }

  /**
   * Checks that the engine may read a name: it has an entry, is handed on to the next auction, or
   * belongs to one of the year's product limits.
   *
   * @throws InternalEngineException if it may not
   */
  public static void requireReadable(String name, ProvisionIndex provisionIndex) {
    if (!BY_NAME.containsKey(name)
        && !name.startsWith(NEXT_PREFIX)
        && provisionIndex.provisions().stream()
            .filter(provision -> provision.body() instanceof Body.Limit)
            .map(provision -> provision.key().name())
            .noneMatch(limit -> name.equals(limit) || name.equals(COMMITTED_PREFIX + limit))) {
      throw notDeclared(name);
    }
  }

  private static InternalEngineException notDeclared(String name) {
    return new InternalEngineException("'" + name + "' is not in the engine's contract.");
  }

  /** Returns the names that one part of the engine reads. */
  public static List<String> namesOf(ContractEntry.Feature feature) {
    return ENTRIES.stream()
        .filter(entry -> entry.feature() == feature)
        .map(ContractEntry::name)
        .toList();
  }

  /** Returns whether the year has an auction, which it does if its rules define a curve. */
  public static boolean hasAuction(ProvisionIndex provisionIndex) {
    return provisionIndex.provision(ProvisionKey.value(ProvisionKey.AREA, CURVE)).isPresent();
  }
}
