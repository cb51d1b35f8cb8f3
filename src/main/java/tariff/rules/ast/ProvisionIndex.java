package tariff.rules.ast;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tariff.diagnostic.Diagnostic;
import tariff.model.DeliveryYear;

/** The provisions in force for one delivery year. */
public final class ProvisionIndex {
  private final DeliveryYear year;
  private final Map<ProvisionKey, Provision> provisions = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics;
  private final Geography geography;
  private final Map<String, List<Provision>> values;

  /**
   * Leaves out repeals.
   *
   * @param ties the conflicts met in choosing the provisions
   */
  public ProvisionIndex(DeliveryYear year, List<Provision> inForce, List<Diagnostic> ties) {
    this.year = year;
    for (Provision provision : inForce) {
      if (!(provision.body() instanceof Body.Repeal)) {
        provisions.put(provision.key(), provision);
      }
    }
    values =
        provisions.values().stream()
            .filter(each -> each.key().kind() == ProvisionKey.Kind.VALUE)
            .filter(each -> !(each.body() instanceof Body.Definition d) || d.parameters().isEmpty())
            .collect(
                Collectors.groupingBy(each -> each.key().scope(), Collectors.toUnmodifiableList()));
    diagnostics = new ArrayList<>(ties);
    geography = new GeographyBuilder(provisions.values(), diagnostics::add).build();
  }

  public DeliveryYear year() {
    return year;
  }

  public Geography geography() {
    return geography;
  }

  public Collection<Provision> provisions() {
    return Collections.unmodifiableCollection(provisions.values());
  }

  public Optional<Provision> provision(ProvisionKey key) {
    return Optional.ofNullable(provisions.get(key));
  }

  /** The provision that a name means in a formula of the given scope. */
  public Optional<Provision> resolve(String scope, String name) {
    for (String outer : geography.lookupOrder(scope)) {
      Provision provision = provisions.get(ProvisionKey.value(outer, name));
      if (provision != null) {
        return Optional.of(provision);
      }
    }
    return Optional.empty();
  }

  /** The values and inputs of one scope, without its functions. */
  public List<Provision> values(String scope) {
    return values.getOrDefault(scope, List.of());
  }

  /** The values that a formula of this scope can name, nearest scope first. */
  public List<Provision> visibleValues(String scope) {
    return geography.lookupOrder(scope).stream().flatMap(outer -> values(outer).stream()).toList();
  }

  /** Every bound on a value: its own as an input, and those that a rule requires. */
  public List<Bound> bounds(Provision value) {
    List<Bound> bounds = new ArrayList<>();
    if (value.body() instanceof Body.Input input) {
      bounds.addAll(input.bounds());
    }
    bounds.addAll(range(ProvisionKey.Kind.RANGE, value.key().scope(), value.key().name()));
    return bounds;
  }

  /** The range outside which a bare number is probably in another unit. It may have no bounds. */
  public List<Bound> expectedRange(String scope, String name) {
    return range(ProvisionKey.Kind.EXPECTED_RANGE, scope, name);
  }

  private List<Bound> range(ProvisionKey.Kind kind, String scope, String name) {
    Provision provision = provisions.get(new ProvisionKey(kind, scope, name));
    return provision != null && provision.body() instanceof Body.Range range
        ? range.bounds()
        : List.of();
  }

  /** The year's products, each under all of its names; none if the rules tell none apart. */
  public List<List<String>> products() {
    return provision(ProvisionKey.PRODUCTS)
        .map(each -> ((Body.Products) each.body()).names())
        .orElse(List.of());
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
