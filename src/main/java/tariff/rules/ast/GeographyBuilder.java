package tariff.rules.ast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Location;
import tariff.util.NameMatcher;

/**
 * Builds a delivery year's {@link Geography} from the scope and member declarations in force. It
 * reports inconsistent declarations, such as an unknown parent or a zone that is in two groups.
 */
final class GeographyBuilder {
  private final Collection<Provision> provisions;
  private final Consumer<Diagnostic> report;
  private final Map<String, Body.Scope> scopes = new LinkedHashMap<>();
  private final Map<String, List<Member>> members = new HashMap<>();
  private final Map<String, String> parents = new HashMap<>();
  private final Map<Member, Location> declaredAt = new HashMap<>();
  private final Map<String, Member> membersByKey = new HashMap<>();
  private final Geography geography = new Geography(scopes, members, parents);

  GeographyBuilder(Collection<Provision> provisions, Consumer<Diagnostic> report) {
    this.provisions = provisions;
    this.report = report;
  }

  Geography build() {
    scopes.put(ProvisionKey.REGION, new Body.Scope(ProvisionKey.REGION, null, false));
    scopes.put(ProvisionKey.AREA, new Body.Scope("areas", null, false));
    for (Provision provision : provisions) {
      if (provision.body() instanceof Body.Scope scope) {
        declareScope(provision, scope);
      }
    }
    for (Provision provision : provisions) {
      String scope = provision.key().scope();
      if (!scope.isEmpty() && !geography.hasScope(scope)) {
        reportError(provision.location(), geography.unknownScopeMessage(scope));
      }
    }
    addAreas();
    Set<String> allAreas = new HashSet<>();
    geography.members(ProvisionKey.AREA).forEach(area -> allAreas.add(area.name()));
    members.put(
        ProvisionKey.REGION, List.of(new Member(ProvisionKey.REGION, "", List.of(), allAreas)));
    addGroups();
    return geography;
  }

  private void declareScope(Provision provision, Body.Scope scope) {
    if (scopes.containsKey(provision.key().scope())
        || geography.scopeOfSection(scope.section()).isPresent()) {
      reportError(
          provision.location(), "This scope or its heading is taken already. Choose another name.");
    } else {
      scopes.put(provision.key().scope(), scope);
    }
  }

  /** Adds the areas in repeated passes, since an area may be declared before its parent. */
  private void addAreas() {
    Map<Provision, Body.AreaDeclaration> unplaced = new LinkedHashMap<>();
    for (Provision provision : provisions) {
      if (provision.body() instanceof Body.AreaDeclaration declaration) {
        if (provision.key().scope().equals(ProvisionKey.AREA)) {
          unplaced.put(provision, declaration);
        } else {
          reportError(
              provision.location(),
              "Only areas nest. Write a group as 'NAME: A, B', or add 'is %s' to an area."
                  .formatted(provision.key().scope()));
        }
      }
    }
    boolean progress = true;
    while (progress) {
      progress =
          unplaced.entrySet().removeIf(entry -> tryAddArea(entry.getKey(), entry.getValue()));
    }
    unplaced.forEach(
        (provision, declaration) -> {
          Body.NameReference parent = declaration.parent();
          if (parent == null) {
            reportError(
                provision.location(),
                "Only one area lies in no other, and that is %s. Add 'in' and this one's parent."
                    .formatted(geography.root().name()));
          } else if (unplaced.keySet().stream()
              .anyMatch(other -> NameMatcher.matches(other.key().name(), parent.name()))) {
            reportError(parent.location(), "This area's parents never lead to the outermost area.");
          } else {
            reportError(
                parent.location(),
                geography.unknownMemberMessage(ProvisionKey.AREA, parent.name()));
          }
        });
  }

  /**
   * Adds an area and returns true, unless its parent has not been added yet or it would be a second
   * root.
   */
  private boolean tryAddArea(Provision provision, Body.AreaDeclaration declaration) {
    String name = provision.key().name();
    Body.NameReference reference = declaration.parent();
    Member parent =
        reference == null ? null : membersByKey.get(lookupKey(ProvisionKey.AREA, reference.name()));
    if (parent == null && (reference != null || members.containsKey(ProvisionKey.AREA))) {
      return false;
    }
    if (parent != null) {
      parents.put(name, parent.name());
      for (Member area : geography.members(ProvisionKey.AREA)) {
        if (area.coveredAreas().contains(parent.name())) {
          area.coveredAreas().add(name);
        }
      }
    }
    // An area and its counterpart share their names. They also share one set of covered areas,
    // which grows as the area's descendants are added.
    Set<String> coveredAreas = new HashSet<>(Set.of(name));
    List<String> names = new ArrayList<>(declaration.aliases());
    names.add(name);
    Body.Counterpart counterpart = declaration.counterpart();
    if (counterpart != null && isSimpleScope(counterpart.scope())) {
      names.add(counterpart.name());
      addMember(
          new Member(counterpart.scope(), counterpart.name(), names, coveredAreas),
          provision.location());
    } else if (counterpart != null) {
      reportError(
          provision.location(),
          "An area cannot be a '%s'. Declare that scope first, without 'groups'."
              .formatted(counterpart.scope()));
    }
    addMember(new Member(ProvisionKey.AREA, name, names, coveredAreas), provision.location());
    return true;
  }

  /** Returns whether a rule file declared this scope, and as neither a grouping nor a list. */
  private boolean isSimpleScope(String name) {
    Body.Scope scope = scopes.get(name);
    return scope != null
        && scope.groupedScope() == null
        && !scope.isList()
        && !name.equals(ProvisionKey.AREA)
        && !name.equals(ProvisionKey.REGION);
  }

  private void addGroups() {
    Map<String, Map<Member, Location>> assigned = new HashMap<>();
    List<Provision> inOrder = new ArrayList<>(provisions);
    // Shorter names come first, so that numbered groups are in numeric order: 2 before 10.
    inOrder.sort(
        Comparator.comparing((Provision each) -> each.key().name().length())
            .thenComparing(each -> each.key().name()));
    for (Provision provision : inOrder) {
      String scope = provision.key().scope();
      if (provision.body() instanceof Body.GroupDeclaration group && scopes.containsKey(scope)) {
        addGroup(provision, group, assigned.computeIfAbsent(scope, unused -> new HashMap<>()));
      }
    }
    for (Provision provision : provisions) {
      if (provision.body() instanceof Body.Scope scope && scope.groupedScope() != null) {
        checkAllGrouped(
            provision,
            scope.groupedScope(),
            assigned.getOrDefault(provision.key().scope(), Map.of()));
      }
    }
  }

  /**
   * Adds one group, such as a CONE Area.
   *
   * @param assigned the members that are already in a group of this scope, with where each is
   *     listed
   */
  private void addGroup(
      Provision provision, Body.GroupDeclaration group, Map<Member, Location> assigned) {
    String scope = provision.key().scope();
    String groupedScope = geography.scope(scope).groupedScope();
    if (groupedScope == null) {
      reportError(
          provision.location(),
          "Only a scope that is declared with 'groups' has members like this.");
      return;
    }
    Set<String> coveredAreas = new HashSet<>();
    for (Body.NameReference reference : group.members()) {
      Member member = membersByKey.get(lookupKey(groupedScope, reference.name()));
      if (member == null) {
        reportError(
            reference.location(), geography.unknownMemberMessage(groupedScope, reference.name()));
        continue;
      }
      coveredAreas.addAll(member.coveredAreas());
      Location first = assigned.putIfAbsent(member, reference.location());
      if (first != null) {
        report.accept(
            new Diagnostic(
                    reference.location(),
                    "The %s is in more than one %s. Restate one group without it."
                        .formatted(member, scope))
                .withNote(first, "It is also here."));
      }
    }
    addMember(
        new Member(scope, provision.key().name(), List.of(), coveredAreas), provision.location());
  }

  private void checkAllGrouped(
      Provision scope, String groupedScope, Map<Member, Location> assigned) {
    if (!isSimpleScope(groupedScope)) {
      reportError(
          scope.location(), "'" + groupedScope + "' is not a scope whose members can be grouped.");
      return;
    }
    for (Member member : geography.members(groupedScope)) {
      if (!assigned.containsKey(member)) {
        reportError(
            requireNonNull(declaredAt.get(member)),
            "The %s is in no %s. Add it to one.".formatted(member, scope.key().scope()));
      }
    }
  }

  private void addMember(Member member, Location at) {
    members.computeIfAbsent(member.scope(), unused -> new ArrayList<>()).add(member);
    List<String> names = new ArrayList<>(member.aliases());
    names.add(member.name());
    Set<String> ownKeys = new HashSet<>();
    for (String name : names) {
      String key = lookupKey(member.scope(), name);
      Member other = ownKeys.add(key) ? membersByKey.putIfAbsent(key, member) : null;
      if (other != null) {
        report.accept(
            new Diagnostic(at, "The name '" + name + "' means " + other + " already. Rename one.")
                .withNote(requireNonNull(declaredAt.get(other)), "That is declared here."));
      }
    }
    declaredAt.put(member, at);
  }

  /** Returns a map key that is the same for all spellings of a name within a scope. */
  private static String lookupKey(String scope, String name) {
    return scope + " " + NameMatcher.normalize(name);
  }

  private void reportError(Location at, String message) {
    report.accept(new Diagnostic(at, message));
  }
}
