package tariff.app;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.SourceText;
import tariff.diagnostic.UserOption;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.syntax.RuleFileReader;
import tariff.util.LruCache;

/** Reads rule files, each once, however many runs of one command use it. */
public final class RuleRepository {
  /** By name and text, so that a process which lives on parses only what was edited. */
  private static final LruCache<SourceText, Read> PARSED = new LruCache<>(48);

  private final OverlayFileSource desk;
  private final Map<Path, Read> read;
  private final Map<List<Object>, ProvisionSelector> selectors;

  private record Read(
      @Nullable UserFile stored, Optional<RuleFile> file, List<Diagnostic> problems) {}

  public RuleRepository() {
    this(Map.of());
  }

  /** A shelf on which these contents stand in for what is, or is not yet, on the disk. */
  public RuleRepository(Map<Path, byte[]> unsaved) {
    this(
        new OverlayFileSource(unsaved, ConcurrentHashMap.newKeySet()),
        new ConcurrentHashMap<>(),
        new ConcurrentHashMap<>());
  }

  private RuleRepository(
      OverlayFileSource desk,
      Map<Path, Read> read,
      Map<List<Object>, ProvisionSelector> selectors) {
    this.desk = desk;
    this.read = read;
    this.selectors = selectors;
  }

  /** This shelf, with other contents for a file that is no rule file. */
  public RuleRepository with(Path input, byte[] contents) {
    Map<Path, byte[]> unsaved = new HashMap<>(desk.unsaved());
    unsaved.put(input, contents);
    return new RuleRepository(new OverlayFileSource(unsaved, desk.inputs()), read, selectors);
  }

  /** Keeps files that belong to the command from being overwritten, even if it reads none. */
  public void protect(Collection<Path> inputs) {
    desk.inputs().addAll(inputs);
  }

  void requireNotAnInput(Path output) {
    desk.requireNotAnInput(output);
  }

  public UserFile readInput(Path path, int megabytes) {
    return desk.read(path, megabytes);
  }

  /** The file as far as it can be read; its faults go to the problems. */
  public Optional<RuleFile> ruleFile(Path path, Diagnostics diagnostics) {
    Read result = read.computeIfAbsent(path, this::read);
    result.problems.forEach(diagnostics::add);
    return result.file;
  }

  boolean isRuleFile(Path path) {
    return read.containsKey(path);
  }

  /** The bytes that a rule file was read from. */
  UserFile storedBytes(RuleFile file) {
    return requireNonNull(requireNonNull(read.get(Path.of(file.source().name()))).stored);
  }

  private Read read(Path path) {
    try {
      UserFile stored = readInput(path, RuleFolder.MAX_MEGABYTES);
      Read parsed = PARSED.computeIfAbsent(stored.text(), RuleRepository::parse);
      return new Read(stored, parsed.file, parsed.problems);
    } catch (InvalidInputException e) {
      return new Read(null, Optional.empty(), e.diagnostics());
    }
  }

  private static Read parse(SourceText source) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<RuleFile> file = RuleFileReader.read(source, diagnostics);
    return new Read(null, file, diagnostics.toList());
  }

  /**
   * The file that is meant, if a file is.
   *
   * @throws InvalidInputException if one is meant and is not there
   */
  public Optional<Path> draftPath(String docketOrFile) {
    boolean looksLikeFile =
        docketOrFile.endsWith(".tariff") || docketOrFile.contains(File.separator);
    try {
      Path path = Path.of(docketOrFile);
      if (looksLikeFile && !desk.has(path)) {
        throw new InvalidInputException(
            Location.of(docketOrFile), "There is no such file. Check the name and the folder.");
      }
      return looksLikeFile || Files.isRegularFile(path) ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The rule files that a request names, and which of them count. */
  ProvisionSelector selector(RunOptions options, Diagnostics diagnostics, Consumer<String> warn) {
    List<Path> paths = RuleFolder.listRuleFiles(options.rules(), warn);
    List<Path> draftPaths =
        options.with().stream().flatMap(with -> draftPath(with).stream()).distinct().toList();
    List<RuleFile> files = files(paths, diagnostics);
    List<RuleFile> drafts = files(draftPaths, diagnostics);
    boolean whole = files.size() == paths.size() && drafts.size() == draftPaths.size();
    RuleSet rules = RuleSet.of(files, drafts, whole, diagnostics);
    OptionNames names = options.names();
    FilingFilter filter = FilingFilter.ALL_ACCEPTED.withAsOf(options.asOf());
    for (RuleFile draft : drafts) {
      filter = filter.including(draft.filing().docket());
    }
    for (String docket : whole ? options.with() : List.<String>of()) {
      filter =
          draftPath(docket).isPresent()
              ? filter
              : filter.including(docket(rules, docket, names.at(UserOption.WITH, docket)));
    }
    for (String written : whole ? options.without() : List.<String>of()) {
      String docket = docket(rules, written, names.at(UserOption.WITHOUT, written));
      if (filter.with().contains(docket)) {
        throw new InvalidInputException(
            names.at(UserOption.WITHOUT, written),
            "It is also in " + names.nameOf(UserOption.WITH) + ". Keep one.");
      }
      filter = filter.excluding(docket);
    }
    return selector(rules, filter);
  }

  private ProvisionSelector selector(RuleSet rules, FilingFilter filter) {
    List<Object> key = new ArrayList<>(List.of(filter));
    rules.files().forEach(file -> key.add(file.source().name()));
    return selectors.computeIfAbsent(key, unused -> new ProvisionSelector(rules, filter));
  }

  private List<RuleFile> files(List<Path> paths, Diagnostics diagnostics) {
    return paths.stream().flatMap(path -> ruleFile(path, diagnostics).stream()).toList();
  }

  private static String docket(RuleSet rules, String written, Location at) {
    return InvalidInputException.locate(at, () -> rules.file(written)).filing().docket();
  }
}
