package tariff.io.parameters;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.io.yaml.YamlNode;
import tariff.model.NumberLiteral;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.evaluation.ExpectedRange;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Converts a {@link ParametersFile} to {@link InputValues}. It matches each key to a value that the
 * delivery year's rules declare, and parses the text in that value's type and unit.
 */
public final class ParametersBinder {
  private static final String MODELLED = "modelled";
  private static final String AREA = ProvisionKey.AREA;

  private final RulesInForce rules;
  private final Geography geography;
  private final DeclaredNames declaredNames;
  private final InputValues inputs;
  private final Consumer<String> warn;
  private final Diagnostics diagnostics = new Diagnostics();

  private ParametersBinder(
      RulesInForce rules,
      ParametersFile parameters,
      Collection<Provision> known,
      Consumer<String> warn) {
    this.rules = rules;
    this.geography = rules.geography();
    this.declaredNames = new DeclaredNames(known, parameters.names());
    this.inputs = new InputValues(rules, parameters.file());
    this.warn = warn;
  }

  /**
   * Binds the file's values, and then applies the overrides in order.
   *
   * @param known every provision, in force or not, whose names the file may use
   * @throws InvalidInputException listing every unknown key and invalid value
   */
  public static InputValues bind(
      ParametersFile parameters,
      RulesInForce rules,
      Collection<Provision> known,
      Consumer<String> warn) {
    ParametersBinder binder = new ParametersBinder(rules, parameters, known, warn);
    binder.inputs.setModelled(binder.geography.root(), true);
    parameters.root().entries().forEach(binder::bindSection);
    parameters.parsedSettings().forEach(binder::bindSetting);
    binder.diagnostics.throwIfAny();
    binder.inputs.setEngineInput(
        binder.geography.region(),
        ParametersFile.AUCTION,
        new Value.TextValue(parameters.auction()));
    return binder.inputs;
  }

  private void bindSection(YamlNode.Entry section) {
    resolveScope(section.key(), section.location())
        .ifPresent(
            scope -> {
              if (scope.equals(ProvisionKey.REGION)) {
                bindValues(geography.region(), entriesOf(section.value()));
              } else if (geography.scope(scope).isList()) {
                YamlNode list = section.value();
                diagnostics
                    .tryRead(list.location(), list::sequenceItems)
                    .orElse(List.of())
                    .forEach(r -> bindRow(scope, r));
              } else {
                bindMembers(scope, section.value());
              }
            });
  }

  /**
   * Returns the scope that a top-level key holds, such as {@code area} for {@code areas}. Returns
   * empty for any other key, and reports the key if it is unknown.
   */
  private Optional<String> resolveScope(String key, Location at) {
    List<String> known = new ArrayList<>(List.of(ParametersFile.YEAR, ParametersFile.AUCTION));
    Optional<String> scope = geography.scopeOfSection(key);
    if (scope.isEmpty() && known.stream().noneMatch(each -> NameMatcher.matches(each, key))) {
      known.addAll(geography.sections());
      if (declaredNames.hasSection(key)) {
        noteUnusedKey(key, at);
      } else {
        diagnostics.add(
            at,
            "Unknown key " + Texts.quote(key) + "." + NameMatcher.suggestionOrChoices(key, known));
      }
    }
    return scope;
  }

  private void bindMembers(String scope, YamlNode node) {
    Map<Member, Location> seen = new HashMap<>();
    for (YamlNode.Entry entry : entriesOf(node)) {
      Member member = resolveMember(scope, entry.key(), entry.location()).orElse(null);
      if (member == null) {
        continue;
      }
      Location first = seen.putIfAbsent(member, entry.location());
      if (first != null) {
        diagnostics.add(
            new Diagnostic(
                    entry.location(),
                    Texts.quote(entry.key()) + " is " + member + " again. Keep one.")
                .withNote(first, "The other is here."));
      }
      if (scope.equals(AREA)) {
        inputs.setModelled(member, true);
      }
      bindValues(member, entriesOf(entry.value()));
    }
  }

  /**
   * Finds a member by name. A member that exists only in other years, such as a zone, is ignored.
   * For an area that is an error, because listing an area asks for it to be modelled.
   */
  private Optional<Member> resolveMember(String scope, String name, Location at) {
    Optional<Member> member = geography.member(scope, name);
    if (member.isEmpty() && !scope.equals(AREA) && declaredNames.hasMember(scope, name)) {
      noteUnusedKey(geography.scope(scope).section() + "." + name, at);
    } else if (member.isEmpty()) {
      diagnostics.add(at, geography.unknownMemberMessage(scope, name));
    }
    return member;
  }

  private void bindRow(String scope, YamlNode row) {
    List<YamlNode.Entry> entries = new ArrayList<>(entriesOf(row));
    YamlNode.Entry areaEntry =
        entries.stream()
            .filter(entry -> NameMatcher.matches(entry.key(), AREA))
            .findAny()
            .orElse(null);
    if (areaEntry == null) {
      diagnostics.add(row.location(), "This row has no area. Add 'area:' and the area's name.");
      return;
    }
    entries.remove(areaEntry);
    diagnostics
        .tryRead(
            areaEntry.value().location(),
            () -> geography.require(AREA, areaEntry.value().scalarText()))
        .ifPresent(area -> bindValues(inputs.addRow(scope, area), entries));
  }

  private void bindValues(Member member, List<YamlNode.Entry> entries) {
    entries.forEach(entry -> bindValue(member, entry));
  }

  private void bindValue(Member member, YamlNode.Entry entry) {
    String scope = member.scope();
    YamlNode node = entry.value();
    if (scope.equals(AREA) && NameMatcher.matches(entry.key(), MODELLED)) {
      diagnostics
          .tryRead(node.location(), () -> parseModelled(member, node.scalarText()))
          .ifPresent(modelled -> inputs.setModelled(member, modelled));
      return;
    }
    Provision provision =
        rules.provisionIndex().values(scope).stream()
            .filter(
                each -> !each.isSupplied() && NameMatcher.matches(each.key().name(), entry.key()))
            .findFirst()
            .orElse(null);
    if (provision == null) {
      declaredNames
          .unknownKeyMessage(scope, entry.key())
          .ifPresentOrElse(
              message -> diagnostics.add(entry.location(), message),
              () ->
                  noteUnusedKey(
                      rules.parameterPath(new ValueKey(member, entry.key())), entry.location()));
      return;
    }
    String name = provision.key().name();
    String path = rules.parameterPath(new ValueKey(member, name));
    try {
      inputs.setUserInput(member, provision, node.scalarText(), node.location());
      Type type = rules.typeOf(provision);
      NumberLiteral literal = type.isNumber() ? NumberLiteral.parse(node.scalarText()) : null;
      // A number written with its full unit cannot be in the wrong one, so it is not checked.
      if (literal != null && literal.unit().equals(literal.unit().currency())) {
        new ExpectedRange(rules.provisionIndex().expectedRange(scope, name), type.unit())
            .check(
                ParametersFile.isSetting(node.location())
                    ? path
                    : node.location().shortForm() + ": " + path,
                literal.amount(),
                warn);
      }
    } catch (InvalidValueException e) {
      diagnostics.add(
          node.isBlank() ? entry.location() : node.location(), path + ": " + e.message());
    }
  }

  private boolean parseModelled(Member area, String text) {
    if (!InputValues.parseBoolean(text) && area.equals(geography.root())) {
      throw new InvalidValueException("The outermost area is always modelled. Delete this.");
    }
    return InputValues.parseBoolean(text);
  }

  private void bindSetting(ParametersFile.Setting setting) {
    List<String> path = setting.path();
    Location at = setting.value().location();
    String scope = resolveScope(path.get(0), at).orElse(null);
    if (scope == null) {
      return;
    }
    boolean region = scope.equals(ProvisionKey.REGION);
    if (path.size() != (region ? 2 : 3)) {
      diagnostics.add(
          at, "Write it as " + path.get(0) + (region ? "" : ".MEMBER") + ".name=value.");
      return;
    }
    Optional<Member> member;
    if (region) {
      member = Optional.of(geography.region());
    } else if (geography.scope(scope).isList()) {
      member = inputs.rows(scope).stream().filter(row -> row.hasName(path.get(1))).findAny();
      if (member.isEmpty()) {
        diagnostics.add(at, "There is no such row. Rows of a list are numbered from 1.");
      }
    } else {
      member = resolveMember(scope, path.get(1), at);
    }
    YamlNode.Entry entry = new YamlNode.Entry(path.get(path.size() - 1), at, setting.value());
    member.filter(each -> scope.equals(AREA)).ifPresent(inputs::modelUnlessListed);
    member.ifPresent(each -> bindValue(each, entry));
  }

  /**
   * Handles a key that only other years' rules declare. An override gets a warning at once, and a
   * key in the file is recorded as ignored.
   */
  private void noteUnusedKey(String path, Location at) {
    if (ParametersFile.isSetting(at)) {
      warn.accept(at + " changes nothing: the rules for " + rules.year() + " do not use it.");
    } else {
      inputs.ignore(path);
    }
  }

  private List<YamlNode.Entry> entriesOf(YamlNode node) {
    return diagnostics.tryRead(node.location(), node::mappingEntries).orElse(List.of());
  }
}
