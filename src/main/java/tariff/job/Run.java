package tariff.job;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tariff.auction.Curves;
import tariff.evaluation.Basis;
import tariff.evaluation.Evaluator;
import tariff.evaluation.RulesInForce;
import tariff.input.Parameters;
import tariff.input.ParametersBinder;
import tariff.input.RuleFolder;
import tariff.input.UserFile;
import tariff.input.Yaml;
import tariff.language.Body;
import tariff.language.Provision;
import tariff.language.RuleFile;
import tariff.language.RuleSet;
import tariff.language.Subject;
import tariff.model.BadInput;
import tariff.model.DeliveryYear;
import tariff.model.Location;
import tariff.model.Names;
import tariff.model.Problems;
import tariff.selection.Query;
import tariff.selection.Selector;

/** One run of a command: its options, the files that it has read and the warnings so far. */
public final class Run {
  private final Request request;
  private final Shelf shelf;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, String> digests = new LinkedHashMap<>();

  public Run(Request request, Shelf shelf) {
    this.request = request;
    this.shelf = shelf;
  }

  Request request() {
    return request;
  }

  Shelf shelf() {
    return shelf;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  void warn(String warning) {
    warnings.add(Names.printable(warning));
  }

  /** The SHA-256 of every file read, by its name. */
  public Map<String, String> digests() {
    return Collections.unmodifiableMap(digests);
  }

  UserFile noting(UserFile file) {
    digests.put(file.name(), file.sha256());
    return file;
  }

  /**
   * The rule files, and which of them count.
   *
   * @throws BadInput if a file has a fault
   */
  Selector selector() {
    Problems problems = new Problems();
    Selector selector = selector(problems);
    problems.throwIfAny();
    return selector;
  }

  /** The rule files as far as they can be read; their faults go to the problems. */
  Selector selector(Problems problems) {
    List<Path> paths = RuleFolder.list(request.rules(), this::warn);
    List<Path> draftPaths = request.with().stream().flatMap(with -> draft(with).stream()).toList();
    List<RuleFile> files = read(paths, problems);
    List<RuleFile> drafts = read(draftPaths, problems);
    boolean whole = files.size() == paths.size() && drafts.size() == draftPaths.size();
    RuleSet rules = RuleSet.of(files, drafts, whole, problems);
    rules.files().forEach(file -> digests.put(file.source().name(), file.source().sha256()));

    Query query = Query.ACCEPTED.on(request.asOf());
    for (RuleFile draft : drafts) {
      query = query.including(draft.filing().docket());
    }
    for (String docket : whole ? request.with() : List.<String>of()) {
      query = draft(docket).isPresent() ? query : query.including(docket(rules, "--with", docket));
    }
    for (String written : whole ? request.without() : List.<String>of()) {
      String docket = docket(rules, "--without", written);
      if (query.with().contains(docket)) {
        throw new BadInput(Location.of("--without " + written), "It is also in --with. Keep one.");
      }
      query = query.excluding(docket);
    }
    return shelf.selector(rules, query);
  }

  /**
   * The file that is meant, if a file is.
   *
   * @throws BadInput if one is meant and is not there
   */
  static Optional<Path> draft(String docketOrFile) {
    boolean looksLikeFile =
        docketOrFile.endsWith(".tariff") || docketOrFile.contains(File.separator);
    try {
      Path path = Path.of(docketOrFile);
      if (looksLikeFile && !Files.exists(path)) {
        throw new BadInput(
            Location.of(docketOrFile), "There is no such file. Check the name and the folder.");
      }
      return looksLikeFile || Files.isRegularFile(path) ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private List<RuleFile> read(List<Path> paths, Problems problems) {
    return paths.stream().flatMap(path -> shelf.file(path, problems).stream()).toList();
  }

  private static String docket(RuleSet rules, String option, String written) {
    return BadInput.reading(Location.of(option + " " + written), () -> rules.file(written))
        .filing()
        .docket();
  }

  /** The checked rules for a year. */
  RulesInForce rules(Selector selector, DeliveryYear year, Location askedAt) {
    Map<String, Body.Label> readings = new LinkedHashMap<>();
    for (String reading : request.readings()) {
      Location at = Location.of("--reading " + reading);
      String[] sides = reading.split("=", 2);
      if (sides.length < 2) {
        throw new BadInput(at, "Write it as name=choice.");
      }
      readings.put(sides[0].strip(), new Body.Label(sides[1].strip(), at));
    }
    return new RulesInForce(selector, year, askedAt, readings);
  }

  Parameters parameters(Path file) {
    return Parameters.of(
        noting(UserFile.read(file, Yaml.MOST_MEGABYTES)).source(), request.settings());
  }

  Evaluator evaluator(Parameters parameters, Selector selector) {
    RulesInForce rules = rules(selector, parameters.year(), parameters.yearAt());
    return new Evaluator(ParametersBinder.bind(parameters, rules, this::warn));
  }

  Curves curves(Parameters parameters, Selector selector) {
    Curves curves = Curves.of(evaluator(parameters, selector));
    curves.warnings().forEach(this::warn);
    return curves;
  }

  /** Passes on the rules' warnings, and tells of figures that were given to no effect. */
  void warnOf(Evaluator evaluator, Basis basis) {
    basis.warnings().forEach(this::warn);
    RulesInForce rules = evaluator.rules();
    Set<String> usedForAreas = new HashSet<>();
    basis.values().keySet().stream()
        .filter(slot -> slot.member().scope().equals(Subject.AREA))
        .forEach(slot -> usedForAreas.add(slot.name()));
    evaluator
        .givens()
        .values()
        .forEach(
            (slot, given) -> {
              Provision provision =
                  rules.book().resolve(slot.member().scope(), slot.name()).orElseThrow();
              boolean meant =
                  Parameters.isSetting(given.at())
                      || provision.body() instanceof Body.Definition
                      || (evaluator.givens().isModelled(slot.member())
                          && !slot.member().equals(rules.geography().root())
                          && usedForAreas.contains(slot.name()));
              if (meant && !evaluator.derived().containsKey(slot)) {
                warn(
                    rules.path(slot)
                        + " changes nothing: no rule for "
                        + rules.year()
                        + " uses it here.");
              }
            });
  }
}
