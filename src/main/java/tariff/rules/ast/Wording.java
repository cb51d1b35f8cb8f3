package tariff.rules.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.YearSpan;

/**
 * What a rule file tells an audit about a name. It has no effect on any computed result.
 *
 * @param member the member whose row an anchor is for; null if it is for the whole formula, or for
 *     a table's {@code otherwise} row
 */
public record Wording(
    ProvisionKey key,
    @Nullable String member,
    Kind kind,
    List<String> phrases,
    YearSpan years,
    Location location) {
  /** Marks the place of a formula in the phrase of an anchor. */
  public static final String SLOT = "...";

  /** What the phrases are. Each constant is named after its keyword. */
  public enum Kind {
    /** The terms by which a text refers to the value. */
    CALLED,
    /** Anchors: the words around the place where a text states the value. */
    AT,
    /** The reason why the provision may differ from its passage. */
    ACCEPTED
  }
}
