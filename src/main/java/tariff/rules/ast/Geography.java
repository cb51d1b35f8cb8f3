package tariff.rules.ast;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * The places that the rules of one delivery year know: the scopes (such as area and zone), the
 * members of each scope, and which members contain which.
 */
public final class Geography {
  /** The scopes whose members the engine supplies. A parameters file has no heading for them. */
  private static final Map<String, Body.Scope> SUPPLIED =
      Map.of(
          ProvisionKey.OFFER, new Body.Scope("offers", null, true),
          ProvisionKey.SERVED_LOAD, new Body.Scope("served_loads", null, true),
          ProvisionKey.OFFSET_YEAR, new Body.Scope("offset_years", null, true));

  private final Map<String, Body.Scope> scopes;
  private final Map<String, List<Member>> members;
  private final Map<String, String> parents;
  private final Map<String, List<String>> lookupOrders = new ConcurrentHashMap<>();

  Geography(
      Map<String, Body.Scope> scopes,
      Map<String, List<Member>> members,
      Map<String, String> parents) {
    this.scopes = scopes;
    this.members = members;
    this.parents = parents;
  }

  /** Returns the scopes by name: region first, then area, then those that rule files declare. */
  public Map<String, Body.Scope> scopes() {
    return Collections.unmodifiableMap(scopes);
  }

  public Body.Scope scope(String name) {
    return requireNonNull(scopes.getOrDefault(name, SUPPLIED.get(name)));
  }

  /** Returns whether rules can have this scope, be it declared or built in. */
  public boolean hasScope(String name) {
    return scopes.containsKey(name) || SUPPLIED.containsKey(name);
  }

  /** Returns the scope that {@code over} means by a heading. No formula can run over all offers. */
  public Optional<String> scopeOver(String section) {
    return scopeOfSection(section)
        .or(
            () ->
                Stream.of(ProvisionKey.SERVED_LOAD, ProvisionKey.OFFSET_YEAR)
                    .filter(name -> scope(name).section().equals(section))
                    .findFirst());
  }

  /** Returns the name of the scope that a parameters file lists under this heading. */
  public Optional<String> scopeOfSection(String section) {
    return scopes.keySet().stream()
        .filter(name -> NameMatcher.matches(scope(name).section(), section))
        .findFirst();
  }

  /** Returns each scope's heading in a parameters file, such as "areas" and "zones". */
  public List<String> sections() {
    return scopes.values().stream().map(Body.Scope::section).toList();
  }

  /** Returns a scope's members. Areas come in order of declaration, but each after its parent. */
  public List<Member> members(String scope) {
    return members.getOrDefault(scope, List.of());
  }

  public Optional<Member> member(String scope, String written) {
    // Most names are written exactly as they are declared, which is much quicker to test.
    for (Member member : members(scope)) {
      if (member.name().equals(written)) {
        return Optional.of(member);
      }
    }
    return members(scope).stream().filter(member -> member.hasName(written)).findFirst();
  }

  /**
   * Returns the member that has this name or alias.
   *
   * @throws InvalidValueException if there is no such scope or member
   */
  public Member require(String scope, String written) {
    if (!scopes.containsKey(scope)) {
      throw new InvalidValueException(unknownScopeMessage(scope));
    }
    return member(scope, written)
        .orElseThrow(() -> new InvalidValueException(unknownMemberMessage(scope, written)));
  }

  String unknownScopeMessage(String scope) {
    return "There is no scope '"
        + scope
        + "'."
        + NameMatcher.suggestionOrChoices(
            scope, Stream.concat(scopes.keySet().stream(), Stream.of(ProvisionKey.OFFER)).toList());
  }

  public String unknownMemberMessage(String scope, String written) {
    List<String> names = members(scope).stream().map(Member::name).toList();
    return "There is no %s %s.%s"
        .formatted(scope, Texts.quote(written), NameMatcher.suggestionOrChoices(written, names));
  }

  /** Returns the only member of the region scope, which covers every area. */
  public Member region() {
    return members(ProvisionKey.REGION).get(0);
  }

  /** Returns the area that contains all the others. */
  public Member root() {
    return members(ProvisionKey.AREA).get(0);
  }

  public Optional<Member> parent(Member area) {
    return Optional.ofNullable(parents.get(area.name()))
        .flatMap(name -> member(ProvisionKey.AREA, name));
  }

  /**
   * Returns the scopes in which a formula of this scope looks for a name, in order: the scope
   * itself, any scopes that group it, then region. An offer also sees its area.
   */
  public List<String> lookupOrder(String scope) {
    return lookupOrders.computeIfAbsent(scope, this::computeLookupOrder);
  }

  private List<String> computeLookupOrder(String scope) {
    Set<String> order = new LinkedHashSet<>(List.of(scope));
    scopes.keySet().stream()
        .filter(name -> scope.equals(scope(name).groupedScope()))
        .forEach(order::add);
    if (scope.equals(ProvisionKey.OFFER)) {
      order.add(ProvisionKey.AREA);
    }
    order.add(ProvisionKey.REGION);
    return List.copyOf(order);
  }

  /**
   * Returns the member itself if it is of the given scope, or else the first member of that scope
   * that overlaps it.
   */
  public Optional<Member> enclosingMember(Member member, String scope) {
    if (member.scope().equals(scope)) {
      return Optional.of(member);
    }
    if (member.scope().equals(ProvisionKey.OFFER)) {
      return members(scope).stream()
          .filter(area -> member.coveredAreas().contains(area.name()))
          .findFirst();
    }
    return members(scope).stream().filter(member::overlaps).findFirst();
  }
}
