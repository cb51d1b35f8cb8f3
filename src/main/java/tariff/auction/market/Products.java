package tariff.auction.market;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import tariff.clearing.problem.Limit;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.model.Rational;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.evaluation.RuleQuery;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * The products that a delivery year buys, and the limits on them that the parameters give
 * (Attachment DD, section 5.10(c)).
 *
 * @param spellings each product's name and then its other spellings; empty if none is declared
 * @param groups the products under each limit that the rules declare, by the limit's name
 * @param limits a limit for each area that the parameters give it for
 */
public record Products(
    DeliveryYear year,
    List<List<String>> spellings,
    Map<String, Set<Product>> groups,
    List<ProductLimit> limits) {

  /** Reads the products and their limits from the rules. */
  public static Products of(DemandCurves curves, RuleQuery query) {
    ProvisionIndex provisions = curves.rules().provisionIndex();
    Products declared =
        new Products(curves.rules().year(), provisions.products(), Map.of(), List.of());
    Map<String, Set<Product>> groups = new LinkedHashMap<>();
    List<ProductLimit> limits = new ArrayList<>();
    for (Provision provision : provisions.provisions()) {
      if (provision.body() instanceof Body.Limit body) {
        String name = provision.key().name();
        Set<Product> group =
            body.products().stream().map(each -> declared.find(each.name())).collect(toSet());
        groups.put(name, group);
        for (AreaCurve area : curves.areas()) {
          LimitId id = new LimitId(curves.areas().size() + limits.size());
          query
              .findValue(area.area(), name)
              .map(mw -> kernelLimit(area, group, mw.amount(), body.isMinimum()))
              .ifPresent(limit -> limits.add(new ProductLimit(id, name, area.id(), limit)));
        }
      }
    }
    return new Products(
        declared.year,
        declared.spellings,
        Collections.unmodifiableMap(groups),
        List.copyOf(limits));
  }

  /** A minimum is pursued up to the price at the top of the area's curve. */
  private static Limit kernelLimit(
      AreaCurve area, Set<Product> group, Rational mw, boolean isMinimum) {
    return new Limit(
        area.id().index(),
        group.stream().map(Product::index).collect(toUnmodifiableSet()),
        mw,
        isMinimum ? area.clearingCurve().topPrice() : null);
  }

  /** Returns the declared products, in the order of the rules. */
  public List<Product> all() {
    return IntStream.range(0, spellings.size())
        .mapToObj(i -> new Product(i, spellings.get(i).get(0)))
        .toList();
  }

  /** Returns the product of an offer or bid that names none, which is the first one declared. */
  public Product defaultProduct() {
    return spellings.isEmpty() ? new Product(0, "") : all().get(0);
  }

  /**
   * Returns the product that a user means by a name.
   *
   * @throws InvalidValueException if the year has no such product
   */
  public Product find(String written) {
    for (Product product : all()) {
      if (spellings.get(product.index()).stream()
          .anyMatch(name -> NameMatcher.matches(name, written))) {
        return product;
      }
    }
    String advice =
        spellings.isEmpty()
            ? "Empty this cell."
            : all().stream().map(Product::name).collect(joining(", ", "It has: ", "."));
    throw new InvalidValueException(
        "%s has no product %s. %s".formatted(year, Texts.quote(written), advice));
  }

  /** Returns the limits in the form that the clearing kernel takes. */
  public List<Limit> kernelLimits() {
    return limits.stream().map(ProductLimit::limit).toList();
  }

  /**
   * Returns a warning if several products are offered, and a limit on them is given for no area.
   */
  public Optional<String> missingLimitWarning(List<SellOffer> offers) {
    List<String> missing =
        groups.keySet().stream()
            .filter(name -> limits.stream().noneMatch(limit -> limit.name().equals(name)))
            .toList();
    Product usual = defaultProduct();
    return missing.isEmpty() || offers.stream().allMatch(offer -> offer.product().equals(usual))
        ? Optional.empty()
        : Optional.of(
            "No area has " + String.join(" or ", missing) + ", so that limit is not applied.");
  }
}
