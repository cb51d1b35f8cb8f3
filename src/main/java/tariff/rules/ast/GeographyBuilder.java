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

/** Builds a year's geography from the provisions in force, and reports where they do not fit. */
final class GeographyBuilder {
  private final Collection<Provision> provisions;
  private final Consumer<Diagnostic> report;
  private final Map<String, Body.Scope> scopes = new LinkedHashMap<>();
  private final Map<String, List<Member>> members = new HashMap<>();
  private final Map<String, String> parents = new HashMap<>();
  private final Map<Member, Location> declaredAt = new HashMap<>();
  private final Map<String, Member> spellings = new HashMap<>();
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
        declare(provision, scope);
      }
    }
    for (Provision provision : provisions) {
      String scope = provision.key().scope();
      if (!scope.isEmpty() && !scopes.containsKey(scope)) {
        fault(provision.location(), geography.unknownScopeMessage(scope));
      }
    }
    areas();
    Set<String> everywhere = new HashSet<>();
    geography.members(ProvisionKey.AREA).forEach(area -> everywhere.add(area.name()));
    members.put(
        ProvisionKey.REGION, List.of(new Member(ProvisionKey.REGION, "", List.of(), everywhere)));
    groups();
    return geography;
  }

  private void declare(Provision provision, Body.Scope scope) {
    if (scopes.containsKey(provision.key().scope())
        || geography.scopeOfSection(scope.section()).isPresent()) {
      fault(
          provision.location(), "This scope or its heading is taken already. Choose another name.");
    } else {
      scopes.put(provision.key().scope(), scope);
    }
  }

  private void areas() {
    Map<Provision, Body.AreaDeclaration> unplaced = new LinkedHashMap<>();
    for (Provision provision : provisions) {
      if (provision.body() instanceof Body.AreaDeclaration place) {
        if (provision.key().scope().equals(ProvisionKey.AREA)) {
          unplaced.put(provision, place);
        } else {
          fault(
              provision.location(),
              "Only areas nest. Write a group as 'NAME: A, B', or add 'is %s' to an area."
                  .formatted(provision.key().scope()));
        }
      }
    }
    boolean progress = true;
    while (progress) {
      progress = unplaced.entrySet().removeIf(entry -> place(entry.getKey(), entry.getValue()));
    }
    unplaced.forEach(
        (provision, place) -> {
          Body.NameReference parent = place.parent();
          if (parent == null) {
            fault(
                provision.location(),
                "Only one area lies in no other, and that is %s. Add 'in' and this one's parent."
                    .formatted(geography.root().name()));
          } else if (unplaced.keySet().stream()
              .anyMatch(other -> NameMatcher.matches(other.key().name(), parent.name()))) {
            fault(parent.location(), "This area's parents never lead to the outermost area.");
          } else {
            fault(
                parent.location(),
                geography.unknownMemberMessage(ProvisionKey.AREA, parent.name()));
          }
        });
  }

  /** Adds an area if its parent is there already. */
  private boolean place(Provision provision, Body.AreaDeclaration place) {
    String name = provision.key().name();
    Body.NameReference label = place.parent();
    Member parent = label == null ? null : spellings.get(spelling(ProvisionKey.AREA, label.name()));
    if (parent == null && (label != null || members.containsKey(ProvisionKey.AREA))) {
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
    // An area and its twin answer to each other's names, and share their growing ground.
    Set<String> ground = new HashSet<>(Set.of(name));
    List<String> names = new ArrayList<>(place.aliases());
    names.add(name);
    Body.Counterpart twin = place.counterpart();
    if (twin != null && isPlain(twin.scope())) {
      names.add(twin.name());
      add(new Member(twin.scope(), twin.name(), names, ground), provision.location());
    } else if (twin != null) {
      fault(
          provision.location(),
          "An area cannot be a '%s'. Declare that scope first, without 'groups'."
              .formatted(twin.scope()));
    }
    add(new Member(ProvisionKey.AREA, name, names, ground), provision.location());
    return true;
  }

  private boolean isPlain(String name) {
    Body.Scope scope = scopes.get(name);
    return scope != null
        && scope.groupedScope() == null
        && !scope.isList()
        && !name.equals(ProvisionKey.AREA)
        && !name.equals(ProvisionKey.REGION);
  }

  private void groups() {
    Map<String, Map<Member, Location>> sorted = new HashMap<>();
    List<Provision> inOrder = new ArrayList<>(provisions);
    inOrder.sort(
        Comparator.comparing((Provision each) -> each.key().name().length())
            .thenComparing(each -> each.key().name()));
    for (Provision provision : inOrder) {
      String scope = provision.key().scope();
      if (provision.body() instanceof Body.GroupDeclaration group && scopes.containsKey(scope)) {
        group(provision, group, sorted.computeIfAbsent(scope, unused -> new HashMap<>()));
      }
    }
    for (Provision provision : provisions) {
      if (provision.body() instanceof Body.Scope scope && scope.groupedScope() != null) {
        requireAllSorted(
            provision,
            scope.groupedScope(),
            sorted.getOrDefault(provision.key().scope(), Map.of()));
      }
    }
  }

  private void group(
      Provision provision, Body.GroupDeclaration group, Map<Member, Location> sorted) {
    String scope = provision.key().scope();
    String grouped = geography.scope(scope).groupedScope();
    if (grouped == null) {
      fault(
          provision.location(),
          "Only a scope that is declared with 'groups' has members like this.");
      return;
    }
    Set<String> ground = new HashSet<>();
    for (Body.NameReference label : group.members()) {
      Member held = spellings.get(spelling(grouped, label.name()));
      if (held == null) {
        fault(label.location(), geography.unknownMemberMessage(grouped, label.name()));
        continue;
      }
      ground.addAll(held.coveredAreas());
      Location first = sorted.putIfAbsent(held, label.location());
      if (first != null) {
        report.accept(
            new Diagnostic(
                    label.location(),
                    "The %s is in more than one %s. Restate one group without it."
                        .formatted(held, scope))
                .withNote(first, "It is also here."));
      }
    }
    add(new Member(scope, provision.key().name(), List.of(), ground), provision.location());
  }

  private void requireAllSorted(Provision scope, String grouped, Map<Member, Location> sorted) {
    if (!isPlain(grouped)) {
      fault(scope.location(), "'" + grouped + "' is not a scope whose members can be grouped.");
      return;
    }
    for (Member member : geography.members(grouped)) {
      if (!sorted.containsKey(member)) {
        fault(
            requireNonNull(declaredAt.get(member)),
            "The %s is in no %s. Add it to one.".formatted(member, scope.key().scope()));
      }
    }
  }

  private void add(Member member, Location at) {
    members.computeIfAbsent(member.scope(), unused -> new ArrayList<>()).add(member);
    List<String> names = new ArrayList<>(member.aliases());
    names.add(member.name());
    Set<String> own = new HashSet<>();
    for (String name : names) {
      String spelling = spelling(member.scope(), name);
      Member other = own.add(spelling) ? spellings.putIfAbsent(spelling, member) : null;
      if (other != null) {
        report.accept(
            new Diagnostic(at, "The name '" + name + "' means " + other + " already. Rename one.")
                .withNote(requireNonNull(declaredAt.get(other)), "That is declared here."));
      }
    }
    declaredAt.put(member, at);
  }

  private static String spelling(String scope, String name) {
    return scope + " " + NameMatcher.normalize(name);
  }

  private void fault(Location at, String message) {
    report.accept(new Diagnostic(at, message));
  }
}
