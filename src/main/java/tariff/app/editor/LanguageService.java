package tariff.app.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.RuleFolder;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.syntax.RuleFormatter;
import tariff.rules.types.TypeChecker;

/**
 * Answers an editor's questions about one rule file, as it stands at one moment. The file may be
 * unsaved and may have faults, and it counts whatever its status. Lines and columns count from 1,
 * and a column counts Unicode code points.
 */
public final class LanguageService {
  private final SourceText source;
  private final ProvisionSelector selector;
  private final List<DatedStatement> statements;
  private final TypeChecker types;

  /**
   * What a name stands for.
   *
   * @param provision null for a function or a value that is built into the language
   * @param description its unit and its source, in a sentence or two
   */
  public record Meaning(
      String name, Location location, @Nullable Provision provision, String description) {}

  /**
   * Reads the file and the rules around it.
   *
   * @param unsaved the contents that take the place of files on the disk
   */
  public LanguageService(Path rules, Map<Path, byte[]> unsaved, Path file) {
    RunContext run =
        new RunContext(RunOptions.of(rules).with(file.toString()), new RuleRepository(unsaved));
    source = run.read(file, RuleFolder.MAX_MEGABYTES).text();
    selector = run.selector(new Diagnostics());
    statements = DatedStatement.allIn(source);
    types =
        new TypeChecker(
            selector::provisionIndex,
            selector.ruleSet().provisions(),
            (error, year, isMissing) -> {});
  }

  public List<Completion> complete(int line, int column) {
    String text = source.text().lines().skip(line - 1L).findFirst().orElse("");
    String typed =
        text.substring(
            0,
            text.offsetByCodePoints(
                0, Math.min(column - 1, text.codePointCount(0, text.length()))));
    DatedStatement around =
        statements.stream()
            .filter(each -> each.statement().first().line() <= line)
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (around == null) {
      return Completions.of(typed, selector.ruleSet(), List.of(), provision -> "");
    }
    ProvisionIndex index = selector.provisionIndex(around.years().first());
    // A name of another scope is offered too, after the others, since "over" or "in" may follow it.
    List<Provision> names =
        index.provisions().stream()
            .filter(
                each ->
                    each.key().kind()
                        == (typed.matches(".*\\breading +\\w*")
                            ? ProvisionKey.Kind.READING
                            : ProvisionKey.Kind.VALUE))
            .sorted(
                Comparator.comparing(
                        (Provision each) ->
                            !each.equals(
                                new NameUse(
                                        each.key().name(),
                                        around.scope(),
                                        around.years(),
                                        each.location())
                                    .resolve(index)
                                    .orElse(null)))
                    .thenComparing(each -> each.key().name()))
            .toList();
    return Completions.of(typed, selector.ruleSet(), names, provision -> summary(provision, index));
  }

  /**
   * Returns the meaning of the name at a position, in the first of its section's years that has
   * one.
   */
  public Optional<Meaning> meaningAt(int line, int column) {
    return nameAt(line, column).flatMap(this::meaningOf);
  }

  private Optional<Meaning> meaningOf(NameUse use) {
    for (DeliveryYear year : yearsOf(use)) {
      ProvisionIndex index = selector.provisionIndex(year);
      Provision provision = use.resolve(index).orElse(null);
      if (provision != null) {
        String description =
            "%s. %s, from %s, for %s.%s"
                .formatted(
                    summary(provision, index),
                    provision.citation(),
                    provision.filing().docket(),
                    provision.years(),
                    definitionsOf(use).size() > 1
                        ? " Another provision governs other years of this section."
                        : "");
        return Optional.of(new Meaning(use.name(), use.location(), provision, description));
      }
    }
    String usage =
        BuiltinFunction.named(use.name()).map(function -> ", as in " + function.usage()).orElse("");
    return Optional.of(
            new Meaning(
                use.name(), use.location(), null, use.name() + " is built in" + usage + "."))
        .filter(unused -> BuiltinFunction.names().contains(use.name()));
  }

  private String summary(Provision provision, ProvisionIndex index) {
    if (provision.body() instanceof Body.Reading reading) {
      return "%s, by default %s".formatted(provision.key(), reading.defaultChoice());
    }
    if (provision.body() instanceof Body.Definition definition
        && !definition.parameters().isEmpty()) {
      return "%s(%s)".formatted(provision.key(), String.join(", ", definition.parameters()));
    }
    return provision.key()
        + (index.geography().hasScope(provision.key().scope())
            ? ": " + types.typeOf(index, provision)
            : "");
  }

  /**
   * Returns the provisions in force that the name at a position means, over its section's years.
   */
  public List<Provision> definitionsAt(int line, int column) {
    return nameAt(line, column).map(this::definitionsOf).orElse(List.of());
  }

  private List<Provision> definitionsOf(NameUse use) {
    return yearsOf(use).stream()
        .flatMap(year -> use.resolve(selector.provisionIndex(year)).stream())
        .distinct()
        .toList();
  }

  /** Returns the first year of each stretch of a name's years in which the rules do not change. */
  private List<DeliveryYear> yearsOf(NameUse use) {
    return Stream.concat(
            Stream.of(use.years().first()),
            YearSpan.partition(
                    selector.ruleSet().provisions().stream().map(Provision::years).toList())
                .stream()
                .map(YearSpan::first)
                .filter(use.years()::contains))
        .distinct()
        .toList();
  }

  /**
   * Returns each place in the rule files that means what the name at a position means, in any year.
   *
   * @param withDefinitions whether to include the places at which it is defined
   */
  public List<Location> referencesAt(int line, int column, boolean withDefinitions) {
    NameUse asked = nameAt(line, column).orElse(null);
    Set<ProvisionKey> meant =
        asked == null
            ? Set.of()
            : definitionsOf(asked).stream().map(Provision::key).collect(Collectors.toSet());
    List<Location> places = new ArrayList<>();
    for (RuleFile file : meant.isEmpty() ? List.<RuleFile>of() : selector.ruleSet().files()) {
      List<Provision> own =
          file.provisions().stream().filter(each -> meant.contains(each.key())).toList();
      for (DatedStatement statement : DatedStatement.allIn(file.source())) {
        List<NameUse> names = statement.names();
        boolean defines = own.stream().anyMatch(each -> statement.holds(each.location()));
        for (NameUse use : names) {
          boolean isDefinition = defines && use.equals(names.get(0));
          if (isDefinition ? withDefinitions : means(use, meant, !own.isEmpty())) {
            places.add(use.location());
          }
        }
      }
    }
    return places;
  }

  /**
   * A name that is not in force is taken to mean its own file's provision, as in another pending
   * filing.
   */
  private boolean means(NameUse use, Set<ProvisionKey> keys, boolean isDefinedInItsFile) {
    if (keys.stream().noneMatch(key -> key.name().equals(use.name()))) {
      return false;
    }
    List<Provision> definitions = definitionsOf(use);
    return definitions.isEmpty()
        ? isDefinedInItsFile
        : definitions.stream().anyMatch(each -> keys.contains(each.key()));
  }

  public List<OutlineEntry> outline() {
    return OutlineEntry.of(statements);
  }

  private Optional<NameUse> nameAt(int line, int column) {
    return statements.stream()
        .flatMap(each -> each.names().stream())
        .filter(use -> use.touches(line, column))
        .findFirst();
  }

  /**
   * Returns the text in the standard layout.
   *
   * @throws InvalidInputException if it has a slip of syntax
   */
  public String formatted() {
    Diagnostics errors = new Diagnostics();
    Optional<String> text = RuleFormatter.format(source, errors);
    errors.throwIfAny();
    return text.orElseThrow();
  }
}
