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

/** Gives a parameters file's names the meanings that the year's rules declare. */
public final class ParametersBinder {
  private static final String MODELLED = "modelled";
  private static final String AREA = ProvisionKey.AREA;

  private final RulesInForce rules;
  private final Geography geography;
  private final DeclaredNames vocabulary;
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
    this.vocabulary = new DeclaredNames(known, parameters.names());
    this.inputs = new InputValues(rules, parameters.file());
    this.warn = warn;
  }

  /**
   * Reads the file, then each override over it.
   *
   * @param known every provision, in force or not, whose names the file may hold
   * @throws InvalidInputException with every unknown key and faulty value
   */
  public static InputValues bind(
      ParametersFile parameters,
      RulesInForce rules,
      Collection<Provision> known,
      Consumer<String> warn) {
    ParametersBinder binder = new ParametersBinder(rules, parameters, known, warn);
    binder.inputs.setModelled(binder.geography.root(), true);
    parameters.root().entries().forEach(binder::section);
    parameters.parsedSettings().forEach(binder::setting);
    binder.diagnostics.throwIfAny();
    binder.inputs.setEngineInput(
        binder.geography.region(),
        ParametersFile.AUCTION,
        new Value.TextValue(parameters.auction()));
    return binder.inputs;
  }

  private void section(YamlNode.Entry section) {
    scopeUnder(section.key(), section.location())
        .ifPresent(
            scope -> {
              if (scope.equals(ProvisionKey.REGION)) {
                values(geography.region(), keys(section.value()));
              } else if (geography.scope(scope).isList()) {
                YamlNode list = section.value();
                diagnostics
                    .tryRead(list.location(), list::sequenceItems)
                    .orElse(List.of())
                    .forEach(r -> row(scope, r));
              } else {
                members(scope, section.value());
              }
            });
  }

  private Optional<String> scopeUnder(String key, Location at) {
    List<String> known = new ArrayList<>(List.of(ParametersFile.YEAR, ParametersFile.AUCTION));
    Optional<String> scope = geography.scopeOfSection(key);
    if (scope.isEmpty() && known.stream().noneMatch(each -> NameMatcher.matches(each, key))) {
      known.addAll(geography.sections());
      if (vocabulary.hasSection(key)) {
        unusedThisYear(key, at);
      } else {
        diagnostics.add(
            at,
            "Unknown key " + Texts.quote(key) + "." + NameMatcher.suggestionOrChoices(key, known));
      }
    }
    return scope;
  }

  private void members(String scope, YamlNode node) {
    Map<Member, Location> seen = new HashMap<>();
    for (YamlNode.Entry entry : keys(node)) {
      Member member = member(scope, entry.key(), entry.location()).orElse(null);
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
      values(member, keys(entry.value()));
    }
  }

  /** A zone of another year may be listed; an area may not, since listing it models it. */
  private Optional<Member> member(String scope, String name, Location at) {
    Optional<Member> member = geography.member(scope, name);
    if (member.isEmpty() && !scope.equals(AREA) && vocabulary.hasMember(scope, name)) {
      unusedThisYear(geography.scope(scope).section() + "." + name, at);
    } else if (member.isEmpty()) {
      diagnostics.add(at, geography.unknownMemberMessage(scope, name));
    }
    return member;
  }

  private void row(String scope, YamlNode row) {
    List<YamlNode.Entry> entries = new ArrayList<>(keys(row));
    YamlNode.Entry place =
        entries.stream()
            .filter(entry -> NameMatcher.matches(entry.key(), AREA))
            .findAny()
            .orElse(null);
    if (place == null) {
      diagnostics.add(
          row.location(), "This row does not say where it lies. Add 'area:' and a name.");
      return;
    }
    entries.remove(place);
    diagnostics
        .tryRead(
            place.value().location(), () -> geography.require(AREA, place.value().scalarText()))
        .ifPresent(area -> values(inputs.addRow(scope, area), entries));
  }

  private void values(Member member, List<YamlNode.Entry> entries) {
    entries.forEach(entry -> value(member, entry));
  }

  private void value(Member member, YamlNode.Entry entry) {
    String scope = member.scope();
    YamlNode node = entry.value();
    if (scope.equals(AREA) && NameMatcher.matches(entry.key(), MODELLED)) {
      diagnostics
          .tryRead(node.location(), () -> modelled(member, node.scalarText()))
          .ifPresent(modelled -> inputs.setModelled(member, modelled));
      return;
    }
    Provision provision =
        rules.provisionIndex().values(scope).stream()
            .filter(each -> NameMatcher.matches(each.key().name(), entry.key()))
            .findFirst()
            .orElse(null);
    if (provision == null) {
      vocabulary
          .unknownName(scope, entry.key())
          .ifPresentOrElse(
              advice -> diagnostics.add(entry.location(), advice),
              () ->
                  unusedThisYear(
                      rules.parameterPath(new ValueKey(member, entry.key())), entry.location()));
      return;
    }
    String name = provision.key().name();
    String path = rules.parameterPath(new ValueKey(member, name));
    try {
      inputs.setUserInput(member, provision, node.scalarText(), node.location());
      Type type = rules.typeOf(provision);
      NumberLiteral figure = type.isNumber() ? NumberLiteral.parse(node.scalarText()) : null;
      // A figure that states its whole unit is meant as it stands.
      if (figure != null && figure.unit().equals(figure.unit().currency())) {
        new ExpectedRange(rules.provisionIndex().expectedRange(scope, name), type.unit())
            .check(
                ParametersFile.isSetting(node.location())
                    ? path
                    : node.location().shortForm() + ": " + path,
                figure.amount(),
                warn);
      }
    } catch (InvalidValueException e) {
      diagnostics.add(
          node.isBlank() ? entry.location() : node.location(), path + ": " + e.message());
    }
  }

  private boolean modelled(Member area, String text) {
    if (!InputValues.parseBoolean(text) && area.equals(geography.root())) {
      throw new InvalidValueException("The outermost area is always modelled. Delete this.");
    }
    return InputValues.parseBoolean(text);
  }

  private void setting(ParametersFile.Setting setting) {
    List<String> path = setting.path();
    Location at = setting.value().location();
    String scope = scopeUnder(path.get(0), at).orElse(null);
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
      member = member(scope, path.get(1), at);
    }
    YamlNode.Entry entry = new YamlNode.Entry(path.get(path.size() - 1), at, setting.value());
    member.filter(each -> scope.equals(AREA)).ifPresent(inputs::modelUnlessListed);
    member.ifPresent(each -> value(each, entry));
  }

  /** A key that only other years' rules know is allowed, but is probably a slip. */
  private void unusedThisYear(String path, Location at) {
    if (ParametersFile.isSetting(at)) {
      warn.accept(at + " changes nothing: the rules for " + rules.year() + " do not use it.");
    } else {
      inputs.ignore(path);
    }
  }

  private List<YamlNode.Entry> keys(YamlNode node) {
    return diagnostics.tryRead(node.location(), node::mappingEntries).orElse(List.of());
  }
}
