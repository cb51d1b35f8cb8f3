package tariff.rules.contract;

import static tariff.rules.ast.ProvisionKey.AREA;
import static tariff.rules.ast.ProvisionKey.OFFER;
import static tariff.rules.ast.ProvisionKey.REGION;
import static tariff.rules.ast.ProvisionKey.SERVED_LOAD;
import static tariff.rules.contract.EngineContract.ZONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tariff.diagnostic.Diagnostic;
import tariff.rules.ast.Dependencies;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;

/**
 * The part of the {@link EngineContract} that declares offers, payments and the charges to load.
 */
public final class SettlementContract {
  public static final String OFFERED_PRICE = "offered_price";
  public static final String OFFERED_MW = "offered_mw";
  public static final String OFFERED_MIN_MW = "offered_min_mw";
  public static final String PAID_PRICE = "paid_price";
  public static final String MAKE_WHOLE_PAYMENT = "make_whole_payment";
  public static final String SEASONAL_MAKE_WHOLE = "seasonal_make_whole";
  public static final String NEW_ENTRY_FAILURE = "new_entry_failure";
  public static final String NEW_ENTRY_OFFER_PRICE = "new_entry_offer_price";
  public static final String NEW_ENTRY_DUTY = "new_entry_duty";
  public static final String NEW_ENTRY_MAKE_WHOLE_MW = "new_entry_make_whole_mw";
  public static final String NEW_ENTRY_PAYMENT = "new_entry_payment";
  public static final String PRICE_DECIMALS = "price_decimals";
  public static final String SUMMER_SHARE = "summer_share";
  public static final String MOST_OFFER_SEGMENTS = "most_offer_segments";
  public static final String OFFER_MW_STEP = "offer_mw_step";
  public static final String OPERATOR_MAKE_WHOLE_WEIGHT = "operator_make_whole_weight";
  public static final String BUYER_MAKE_WHOLE_WEIGHT = "buyer_make_whole_weight";
  public static final String WEIGHTED_ADDER = "weighted_adder";
  public static final String LDA_OBLIGATION = "lda_obligation";
  public static final String TOTAL_CTR_MW = "total_ctr_mw";
  public static final String LDA_ICTR_MW = "lda_ictr_mw";
  public static final String LDA_CTR_MW = "lda_ctr_mw";
  public static final String ICTR_CREDIT = "ictr_credit";
  public static final String GRANDFATHERED_CREDIT = "grandfathered_credit";
  public static final String PRD_CREDIT = "prd_credit";
  public static final String GRANDFATHERED_RIGHTS = "grandfathered_rights";
  public static final String NORMALIZED_PEAK = "normalized_peak";
  public static final String ZONAL_OBLIGATION = "zonal_obligation";
  public static final String ZONAL_PRICE = "zonal_price";
  public static final String ZONAL_PRICE_WITH_PRD = "zonal_price_with_prd";
  public static final String ZONAL_CTR_MW = "zonal_ctr_mw";
  public static final String CTR_CREDIT_RATE = "ctr_credit_rate";
  public static final String CTR_SETTLEMENT_RATE = "ctr_settlement_rate";
  public static final String ZONAL_SCALING_FACTOR = "zonal_scaling_factor";
  public static final String LSE_OBLIGATION = "lse_obligation";
  public static final String RELIABILITY_CHARGE = "reliability_charge";
  public static final String LSE_CTR_MW = "lse_ctr_mw";
  public static final String LSE_CTR_CREDIT = "lse_ctr_credit";

  /**
   * The inputs of an offer that are known before the auction clears, apart from declared columns.
   */
  public static final Set<String> SUBMITTED =
      Set.of("price", "mw", "min_mw", "season", "product", "resource", "seller", "is_upgrade");

  static final List<ContractEntry> ENTRIES =
      List.of(
          entry(
              OFFER,
              OFFERED_PRICE,
              ValueType.PRICE,
              "The price at which an offer enters the clearing"),
          entry(OFFER, OFFERED_MW, ValueType.MW, "The MW with which it enters"),
          entry(OFFER, OFFERED_MIN_MW, ValueType.MW, "Its minimum block, if it states one"),
          entry(OFFER, PAID_PRICE, ValueType.PRICE, "What it is paid for each cleared MW"),
          entry(OFFER, MAKE_WHOLE_PAYMENT, ValueType.PAYMENT, "What it is paid beyond that"),
          entry(
              OFFER,
              SEASONAL_MAKE_WHOLE,
              ValueType.PAYMENT,
              "What a seasonal offer is paid as well, on each day of its season"),
          entry(
              OFFER,
              NEW_ENTRY_FAILURE,
              ValueType.TEXT,
              "Why a new entrant does not qualify; empty if it does"),
          entry(
              OFFER,
              NEW_ENTRY_OFFER_PRICE,
              ValueType.PRICE,
              "The price at which it must offer again"),
          entry(OFFER, NEW_ENTRY_DUTY, ValueType.MW, "The MW that it must offer at that price"),
          entry(
              OFFER,
              NEW_ENTRY_MAKE_WHOLE_MW,
              ValueType.MW,
              "Its make-whole MW when it is resubmitted"),
          entry(OFFER, NEW_ENTRY_PAYMENT, ValueType.PAYMENT, "Its make-whole payment then"),
          entry(REGION, PRICE_DECIMALS, ValueType.NUMBER, "The decimals of a published price")
              .whole(0, 6),
          entry(
              REGION,
              SUMMER_SHARE,
              ValueType.NUMBER,
              "The part of the year that is summer; without it, no offer may have a `season`"),
          entry(
              REGION,
              MOST_OFFER_SEGMENTS,
              ValueType.NUMBER,
              "The segments that a resource may offer without a warning"),
          entry(
              REGION,
              OFFER_MW_STEP,
              ValueType.MW,
              "The step of MW that an offer must keep to, or be warned of"),
          entry(
              AREA,
              OPERATOR_MAKE_WHOLE_WEIGHT,
              ValueType.MW,
              "The operator's weight in sharing an Incremental Auction's make-whole payments"),
          entry(
              AREA,
              BUYER_MAKE_WHOLE_WEIGHT,
              ValueType.NUMBER,
              "The weight of each MW that a bid buys"),
          entry(
              AREA,
              WEIGHTED_ADDER,
              ValueType.PRICE,
              "An area's adder over all the auctions that are settled"),
          entry(AREA, LDA_OBLIGATION, ValueType.MW, "The obligation of its load"),
          entry(AREA, TOTAL_CTR_MW, ValueType.MW, "All the transfer rights into it"),
          entry(AREA, LDA_ICTR_MW, ValueType.MW, "The rights of those who paid for upgrades"),
          entry(AREA, LDA_CTR_MW, ValueType.MW, "The rights of its load"),
          entry(AREA, ICTR_CREDIT, ValueType.PAYMENT, "What the incremental rights are paid"),
          entry(
              AREA,
              GRANDFATHERED_CREDIT,
              ValueType.PAYMENT,
              "What the grandfathered rights are paid"),
          entry(AREA, PRD_CREDIT, ValueType.PAYMENT, "The area's part of the credits to PRD"),
          entry(
              AREA,
              GRANDFATHERED_RIGHTS,
              ValueType.MW,
              "The rights that come off an area's before all others"),
          entry(
              ZONE,
              NORMALIZED_PEAK,
              ValueType.LOAD_MW,
              "A zone's weather-normalized peak of the summer before"),
          entry(ZONE, ZONAL_OBLIGATION, ValueType.MW, "A zone's obligation"),
          entry(ZONE, ZONAL_PRICE, ValueType.PRICE, "Its price before PRD credits"),
          entry(
              ZONE,
              ZONAL_PRICE_WITH_PRD,
              ValueType.PRICE,
              "Its price with them, which load is charged"),
          entry(ZONE, ZONAL_CTR_MW, ValueType.MW, "Its transfer rights"),
          entry(ZONE, CTR_CREDIT_RATE, ValueType.PRICE, "Their value for each MW of obligation"),
          entry(ZONE, CTR_SETTLEMENT_RATE, ValueType.PRICE, "Their value for each MW of rights"),
          entry(
                  ZONE,
                  ZONAL_SCALING_FACTOR,
                  ValueType.NUMBER,
                  "Its obligation for each MW of peak load and of FPR")
              .notEnforced(),
          entry(
              SERVED_LOAD,
              LSE_OBLIGATION,
              ValueType.MW,
              "A Load Serving Entity's obligation in one zone"),
          entry(
              SERVED_LOAD,
              RELIABILITY_CHARGE,
              ValueType.PAYMENT,
              "Its Locational Reliability Charge"),
          entry(SERVED_LOAD, LSE_CTR_MW, ValueType.MW, "Its transfer rights"),
          entry(SERVED_LOAD, LSE_CTR_CREDIT, ValueType.PAYMENT, "What they return to it"));

  private SettlementContract() {}

  private static ContractEntry entry(String scope, String name, ValueType type, String meaning) {
    return new ContractEntry(ContractEntry.Feature.SETTLEMENT, scope, name, type, meaning);
  }

  /**
   * Returns an error for each value that decides what enters the clearing, and reads its result.
   */
  static List<Diagnostic> checkOffered(ProvisionIndex index) {
    List<Diagnostic> errors = new ArrayList<>();
    for (String name : List.of(OFFERED_PRICE, OFFERED_MW, OFFERED_MIN_MW)) {
      Provision offered =
          index.resolve(OFFER, name).filter(each -> !each.filing().isBuiltIn()).orElse(null);
      if (offered != null) {
        Dependencies.reachableFrom(List.of(offered), index).stream()
            .filter(each -> each.isSupplied() && !SUBMITTED.contains(each.key().name()))
            .findFirst()
            .ifPresent(
                result ->
                    errors.add(
                        new Diagnostic(
                            offered.location(),
                            "'%s' cannot depend on '%s', which is known only after the auction clears."
                                .formatted(name, result.key().name()))));
      }
    }
    return errors;
  }
}
