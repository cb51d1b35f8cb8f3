package tariff.rules.ast;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import tariff.diagnostic.Diagnostic;
import tariff.model.DeliveryYear;

/**
 * The provisions in force for one delivery year, indexed by key, with the geography that they
 * declare. The type checker and the evaluator look names up here.
 */
public final class ProvisionIndex {
  private final DeliveryYear year;
  private final Map<ProvisionKey, Provision> provisions;
  private final List<Diagnostic> diagnostics;
  private final Geography geography;
  private final Map<String, List<Provision>> values;
  private final List<Provision> replacements;
  private final List<Provision> defaults;

  /** This index and its copies for other years. */
  private final Map<DeliveryYear, ProvisionIndex> copies;

  private ProvisionIndex(
      DeliveryYear year,
      Map<ProvisionKey, Provision> provisions,
      Map<String, List<Provision>> values,
      Geography geography,
      List<Diagnostic> diagnostics,
      List<Provision> replacements,
      List<Provision> defaults,
      Map<DeliveryYear, ProvisionIndex> copies) {
    this.replacements = replacements;
    this.defaults = defaults;
    this.copies = copies;
    this.year = year;
    this.provisions = provisions;
    this.values = values;
    this.geography = geography;
    this.diagnostics = diagnostics;
  }

  /**
   * Indexes the provisions and builds their geography. Repeals are left out, so a repealed name is
   * undefined.
   *
   * @param ties the errors about filings that tied when the provisions were selected
   */
  public static ProvisionIndex of(
      DeliveryYear year, List<Provision> inForce, List<Diagnostic> ties) {
    Map<ProvisionKey, Provision> provisions = new LinkedHashMap<>();
    for (Provision provision : inForce) {
      if (!(provision.body() instanceof Body.Repeal)) {
        provisions.put(provision.key(), provision);
      }
    }

    List<Diagnostic> diagnostics = new ArrayList<>(ties);
    Geography geography = new GeographyBuilder(provisions.values(), diagnostics::add).build();
    return new ProvisionIndex(
        year,
        provisions,
        valuesByScope(provisions),
        geography,
        diagnostics,
        List.of(),
        List.of(),
        new ConcurrentHashMap<>());
  }

  /**
   * Returns an index that also has those of some provisions whose keys this one lacks. They may
   * declare no scope or member.
   */
  public ProvisionIndex withDefaults(List<Provision> defaults) {
    Map<ProvisionKey, Provision> all = new LinkedHashMap<>(provisions);
    List<Diagnostic> errors = new ArrayList<>(diagnostics);
    List<Provision> replacing = new ArrayList<>();
    for (Provision provision : defaults) {
      Provision stated = all.putIfAbsent(provision.key(), provision);
      if (stated != null && provision.isSupplied()) {
        errors.add(
            new Diagnostic(
                stated.location(),
                "The engine supplies '%s', so no rule can state it. Use another name."
                    .formatted(stated.key())));
      } else if (stated != null && provision.body() instanceof Body.Definition) {
        replacing.add(stated);
      }
    }
    return new ProvisionIndex(
        year,
        all,
        valuesByScope(all),
        geography,
        errors,
        replacing,
        defaults,
        new ConcurrentHashMap<>());
  }

  /** Returns the index of another year in which the same provisions are in force. */
  public ProvisionIndex forYear(DeliveryYear other) {
    return copies.computeIfAbsent(
        other,
        unused ->
            new ProvisionIndex(
                other, provisions, values, geography, diagnostics, replacements, defaults, copies));
  }

  /** Returns whether both indexes were made from one by {@link #forYear}. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasSameProvisions(ProvisionIndex other) {
    return provisions == other.provisions;
  }

  /** Returns all that were given to {@link #withDefaults}, whether or not they are in force. */
  public List<Provision> defaults() {
    return defaults;
  }

  /** Returns the provisions that replace a built-in formula. */
  public List<Provision> replacements() {
    return replacements;
  }

  /**
   * Returns the provisions that have to be checked. The built-in ones are sound, and are left out
   * unless a file replaces one of them.
   */
  public List<Provision> provisionsToCheck() {
    return provisions.values().stream()
        .filter(each -> !replacements.isEmpty() || !each.filing().isBuiltIn())
        .toList();
  }

  private static Map<String, List<Provision>> valuesByScope(
      Map<ProvisionKey, Provision> provisions) {
    return provisions.values().stream()
        .filter(each -> each.key().kind() == ProvisionKey.Kind.VALUE)
        .filter(each -> !(each.body() instanceof Body.Definition d) || d.parameters().isEmpty())
        .collect(
            Collectors.groupingBy(each -> each.key().scope(), Collectors.toUnmodifiableList()));
  }

  /** Returns the first scope of a parameters file that has a value of this name. */
  public Optional<String> scopeWith(String name) {
    return geography.scopes().keySet().stream()
        .filter(scope -> provisions.containsKey(ProvisionKey.value(scope, name)))
        .findFirst();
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

  /** Returns the provision that a name refers to in a formula of the given scope. */
  public Optional<Provision> resolve(String scope, String name) {
    for (String outer : geography.lookupOrder(scope)) {
      Provision provision = provisions.get(ProvisionKey.value(outer, name));
      if (provision != null) {
        return Optional.of(provision);
      }
    }
    return Optional.empty();
  }

  /** Returns the values and inputs of one scope, without its functions. */
  public List<Provision> values(String scope) {
    return values.getOrDefault(scope, List.of());
  }

  /** Returns the values that a formula of this scope can refer to, nearest scope first. */
  public List<Provision> visibleValues(String scope) {
    return geography.lookupOrder(scope).stream().flatMap(outer -> values(outer).stream()).toList();
  }

  /**
   * Returns the bounds that a value must satisfy: those of its input declaration and those of a
   * {@code require} provision.
   */
  public List<Bound> bounds(Provision value) {
    List<Bound> bounds = new ArrayList<>();
    if (value.body() instanceof Body.Input input) {
      bounds.addAll(input.bounds());
    }
    bounds.addAll(rangeBounds(ProvisionKey.Kind.RANGE, value.key().scope(), value.key().name()));
    return bounds;
  }

  /**
   * Returns the bounds of a value's {@code expect} provision, or an empty list if it has none. A
   * number given without a unit outside these bounds is probably in the wrong unit.
   */
  public List<Bound> expectedRange(String scope, String name) {
    return rangeBounds(ProvisionKey.Kind.EXPECTED_RANGE, scope, name);
  }

  private List<Bound> rangeBounds(ProvisionKey.Kind kind, String scope, String name) {
    Provision provision = provisions.get(new ProvisionKey(kind, scope, name));
    return provision != null && provision.body() instanceof Body.Range range
        ? range.bounds()
        : List.of();
  }

  /**
   * Returns each product's name followed by its aliases; empty if the year declares no products.
   */
  public List<List<String>> products() {
    return provision(ProvisionKey.PRODUCTS)
        .map(each -> ((Body.Products) each.body()).names())
        .orElse(List.of());
  }

  /** Returns the errors about tied filings and about inconsistent geography. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
