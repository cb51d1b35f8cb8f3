package tariff.review.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tariff.review.coverage.Coverage.Outcome;
import tariff.review.coverage.Figure.Change;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/**
 * Changes each figure of some rule files, and looks for a test that then fails. Only the tests that
 * depend on the figure's provision are run, the examples first. The golden cases are slower, and
 * each is run only when the tests before it do not suffice.
 */
public final class CoverageAnalyzer {
  private final RuleSet rules;
  private final List<RuleTest> examples;
  private final List<Supplier<List<RuleTest>>> goldenCases;

  /**
   * Creates an analyzer. Each golden case is a supplier of its tests, which is called often and
   * from several threads.
   */
  public CoverageAnalyzer(
      RuleSet rules, List<RuleTest> examples, List<Supplier<List<RuleTest>>> goldenCases) {
    this.rules = rules;
    this.examples = examples;
    this.goldenCases = goldenCases;
  }

  public Coverage analyze(List<RuleFile> files) {
    List<Provision> provisions =
        files.stream().flatMap(file -> file.provisions().stream()).toList();
    List<Provision> formulas =
        provisions.stream().filter(each -> each.body() instanceof Body.Definition).toList();
    List<Provision> unused =
        formulas.stream().filter(each -> findTest(each, test -> true).isEmpty()).toList();
    List<Figure> figures =
        provisions.stream().flatMap(each -> FigureFinder.figuresOf(each).stream()).toList();
    return new Coverage(
        files.stream().map(RuleFile::filing).toList(),
        formulas.size(),
        unused,
        figures.parallelStream().map(this::tryChanges).toList());
  }

  private Outcome tryChanges(Figure figure) {
    Optional<RuleTest> user = findTest(figure.provision(), test -> true);
    if (user.isEmpty()) {
      return new Outcome(figure, List.of(), figure.changes().stream().map(Change::text).toList());
    }
    List<String> pinnedBy = new ArrayList<>();
    List<String> unnoticed = new ArrayList<>();
    for (Change change : figure.changes()) {
      ChangedRules.of(rules, figure, change, user.get().lineages().get(0).rules())
          .ifPresent(
              changed ->
                  findTest(figure.provision(), test -> !test.passesOn().test(changed))
                      .ifPresentOrElse(
                          test -> pinnedBy.add(test.name()), () -> unnoticed.add(change.text())));
    }
    return new Outcome(figure, pinnedBy.stream().distinct().toList(), unnoticed);
  }

  private Optional<RuleTest> findTest(Provision provision, Predicate<RuleTest> wanted) {
    Predicate<RuleTest> matches = test -> test.uses(provision) && wanted.test(test);
    return examples.stream()
        .filter(matches)
        .findFirst()
        .or(
            () ->
                goldenCases.stream()
                    .flatMap(each -> each.get().stream())
                    .filter(matches)
                    .findFirst());
  }
}
