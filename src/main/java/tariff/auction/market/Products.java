package tariff.auction.market;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import tariff.clearing.Limit;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Value;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/** The kinds of capacity that a year buys, and the limits on them that the parameters give. */
public final class Products {
  private final List<List<String>> spellings;
  private final DeliveryYear year;
  private final List<ProductLimit> limits = new ArrayList<>();
  private final Map<String, Set<Integer>> groups = new LinkedHashMap<>();
  private final List<String> notGiven = new ArrayList<>();

  /** A limit, under the name of the value that gives its MW. */
  public record ProductLimit(String name, Limit limit) {}

  public Products(DemandCurves curves) {
    spellings = curves.rules().provisionIndex().products();
    year = curves.rules().year();
    for (Provision provision : curves.rules().provisionIndex().provisions()) {
      if (provision.body() instanceof Body.Limit declared) {
        addLimits(provision.key().name(), declared, curves);
      }
    }
  }

  private void addLimits(String name, Body.Limit declared, DemandCurves curves) {
    Set<Integer> products =
        Set.copyOf(declared.products().stream().map(product -> find(product.name())).toList());
    groups.put(name, products);
    int before = limits.size();
    for (int i = 0; i < curves.areas().size(); i++) {
      AreaCurve area = curves.areas().get(i);
      Value mw = curves.findValue(area.area(), name).orElse(null);
      if (mw != null) {
        limits.add(
            new ProductLimit(
                name,
                new Limit(
                    i,
                    products,
                    mw.amount(),
                    declared.isMinimum() ? area.clearingCurve().topPrice() : null)));
      }
    }
    if (limits.size() == before) {
      notGiven.add(name);
    }
  }

  /** The first is that of an offer which names none. */
  public List<String> names() {
    return spellings.stream().map(names -> names.get(0)).toList();
  }

  /**
   * The position of a product.
   *
   * @throws InvalidValueException if the year has no such product
   */
  public int find(String written) {
    return IntStream.range(0, spellings.size())
        .filter(i -> spellings.get(i).stream().anyMatch(name -> NameMatcher.matches(name, written)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "%s has no product %s. %s"
                        .formatted(
                            year,
                            Texts.quote(written),
                            spellings.isEmpty()
                                ? "Empty this cell."
                                : "It has: " + String.join(", ", names()) + ".")));
  }

  /** The products under each limit that the rules declare, given or not. */
  public Map<String, Set<Integer>> groups() {
    return groups;
  }

  public List<ProductLimit> limits() {
    return limits;
  }

  /** A caution where several products are offered and a limit on them is given for no area. */
  public Optional<String> warning(List<SellOffer> offers) {
    return notGiven.isEmpty() || offers.stream().allMatch(offer -> offer.product() == 0)
        ? Optional.empty()
        : Optional.of(
            "No area has " + String.join(" or ", notGiven) + ", so that limit is not applied.");
  }
}
