package tariff.rules.contract;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value that the engine reads from the rules.
 *
 * @param scope the scope whose members the engine asks for it. A rule may state it there, or once
 *     for a wider scope
 * @param allowed null if every value of the type is allowed
 * @param isEnforced whether rule files are held to the scope and the type. If not, they may also
 *     use the name in other scopes and units
 * @param meaning what it is, for the manual
 */
public record ContractEntry(
    Feature feature,
    String scope,
    String name,
    ValueType type,
    @Nullable AllowedValues allowed,
    boolean isEnforced,
    String meaning) {

  /** The part of the engine that reads a value. */
  public enum Feature {
    /** Every auction, and the simulation of one. */
    AUCTION,
    /** Incremental Auctions alone. */
    INCREMENTAL,
    /** Offers, payments and charges. The built-in rule files define most of these. */
    SETTLEMENT,
    /** The Net E&amp;AS offset. */
    OFFSET
  }

  ContractEntry(Feature feature, String scope, String name, ValueType type, String meaning) {
    this(feature, scope, name, type, null, true, meaning);
  }

  ContractEntry notEnforced() {
    return new ContractEntry(feature, scope, name, type, allowed, false, meaning);
  }

  ContractEntry oneOf(String... words) {
    return new ContractEntry(
        feature, scope, name, type, new AllowedValues.Choices(List.of(words)), isEnforced, meaning);
  }

  ContractEntry whole(int min, int max) {
    return new ContractEntry(
        feature, scope, name, type, new AllowedValues.WholeNumbers(min, max), isEnforced, meaning);
  }
}
