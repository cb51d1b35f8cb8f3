package tariff.review.coverage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.model.Unit;
import tariff.review.coverage.Figure.Change;
import tariff.review.coverage.Figure.Edit;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Type;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.syntax.RuleFileReader;

/** Makes copies of a rule set, in memory, that each have one figure changed. */
public final class ChangedRules {
  static final Comparator<Location> BY_POSITION =
      Comparator.comparingInt(Location::line).thenComparingInt(Location::column);

  private ChangedRules() {}

  /**
   * Returns the rules with a change made, or nothing if the language refuses the change. A bare
   * zero's replacement gets the first unit with which the rules pass the type check, so that an
   * error of units is never taken for a failing test.
   *
   * @param usedIn rules in which the figure's provision is used, for that type check
   */
  public static Optional<RuleSet> of(
      RuleSet rules, Figure figure, Change change, RulesInForce usedIn) {
    RuleFile file = rules.file(figure.provision().filing().docket());
    if (!change.needsUnit()) {
      return apply(rules, file, change);
    }
    Stream<Change> candidates =
        Stream.concat(Stream.of(change), units(rules).map(change::withUnit));
    for (Change candidate : candidates.toList()) {
      Optional<RuleSet> changed =
          apply(rules, file, candidate).filter(each -> isWellTyped(each, usedIn));
      if (changed.isPresent()) {
        return changed;
      }
    }
    return Optional.empty();
  }

  /** Returns the units that the rules mention, with those of the inputs first. */
  private static Stream<String> units(RuleSet rules) {
    List<Provision> provisions = rules.provisions();
    Stream<Unit> ofInputs =
        provisions.stream()
            .flatMap(
                each ->
                    each.body() instanceof Body.Input input
                            && input.type() instanceof Type.NumberType
                        ? Stream.of(input.type().unit())
                        : Stream.empty());
    Stream<Unit> ofFigures =
        provisions.stream()
            .flatMap(each -> each.numbers().stream())
            .map(each -> each.number().unit());
    return Stream.concat(ofInputs, ofFigures)
        .filter(unit -> !unit.isNone())
        .map(Unit::toString)
        .distinct();
  }

  private static boolean isWellTyped(RuleSet changed, RulesInForce usedIn) {
    ProvisionSelector selector = new ProvisionSelector(changed, usedIn.selector().filter());
    try {
      RulesInForce.select(selector, usedIn.year(), Location.of(""), Map.of());
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static Optional<RuleSet> apply(RuleSet rules, RuleFile file, Change change) {
    Diagnostics errors = new Diagnostics();
    return RuleFileReader.read(edited(file.source(), change.edits()), errors)
        .filter(unused -> errors.isEmpty())
        .map(
            changed ->
                new RuleSet(
                    rules.files().stream()
                        .map(each -> each.filing().equals(file.filing()) ? changed : each)
                        .toList(),
                    rules.isComplete(),
                    rules.warnings()));
  }

  private static SourceText edited(SourceText source, List<Edit> edits) {
    StringBuilder text = new StringBuilder(source.text());
    // The last edit goes first, so that the places of the others stay as they are.
    for (Edit edit :
        edits.stream()
            .sorted(Comparator.comparing(Edit::location, BY_POSITION.reversed()))
            .toList()) {
      Location at = edit.location();
      int lineStart = 0;
      for (int line = 1; line < at.line(); line++) {
        lineStart = text.indexOf("\n", lineStart) + 1;
      }
      int start = text.offsetByCodePoints(lineStart, at.column() - 1);
      text.replace(start, text.offsetByCodePoints(start, at.length()), edit.text());
    }
    return new SourceText(source.name(), text.toString());
  }
}
