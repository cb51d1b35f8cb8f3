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
import tariff.rules.syntax.ParsedFileCache;
import tariff.rules.syntax.RuleFileReader;
import tariff.util.LruCache;

/**
 * Reads and parses rule files, and builds the selectors over them. It caches both, so the many runs
 * of one command, such as the golden cases, do that work once.
 */
public final class RuleRepository {
  /**
   * The parsed files by name and text, so that the workbench parses only the file that was edited.
   */
  private static final LruCache<SourceText, ParsedFile> PARSED = new LruCache<>(256);

  private final OverlayFileSource fileSource;
  private final Map<Path, ParsedFile> read;
  private final Map<List<Object>, ProvisionSelector> selectors;

  private record ParsedFile(
      @Nullable UserFile stored, Optional<RuleFile> file, List<Diagnostic> errors) {}

  public RuleRepository() {
    this(Map.of());
  }

  /** Creates a repository in which these contents take the place of files on the disk. */
  public RuleRepository(Map<Path, byte[]> unsaved) {
    this(
        new OverlayFileSource(unsaved, ConcurrentHashMap.newKeySet()),
        new ConcurrentHashMap<>(),
        new ConcurrentHashMap<>());
  }

  private RuleRepository(
      OverlayFileSource fileSource,
      Map<Path, ParsedFile> read,
      Map<List<Object>, ProvisionSelector> selectors) {
    this.fileSource = fileSource;
    this.read = read;
    this.selectors = selectors;
  }

  /** Returns a repository that shares these caches, with other contents for one input file. */
  public RuleRepository with(Path input, byte[] contents) {
    Map<Path, byte[]> unsaved = new HashMap<>(fileSource.unsaved());
    unsaved.put(input, contents);
    return new RuleRepository(new OverlayFileSource(unsaved, fileSource.inputs()), read, selectors);
  }

  /**
   * Marks files as inputs of the command, so that its output cannot overwrite them even if they are
   * not read.
   */
  public void protect(Collection<Path> inputs) {
    fileSource.inputs().addAll(inputs);
  }

  void requireNotAnInput(Path output) {
    fileSource.requireNotAnInput(output);
  }

  public UserFile readInput(Path path, int megabytes) {
    return fileSource.read(path, megabytes);
  }

  /** Returns as much of a rule file as could be read, and adds its errors to the diagnostics. */
  public Optional<RuleFile> ruleFile(Path path, Diagnostics diagnostics) {
    ParsedFile result = read.computeIfAbsent(path, this::read);
    result.errors.forEach(diagnostics::add);
    return result.file;
  }

  boolean isRuleFile(Path path) {
    return read.containsKey(path);
  }

  /** Returns the bytes that a rule file was read from. */
  UserFile storedBytes(RuleFile file) {
    return requireNonNull(requireNonNull(read.get(Path.of(file.source().name()))).stored);
  }

  private ParsedFile read(Path path) {
    try {
      UserFile stored = readInput(path, RuleFolder.MAX_MEGABYTES);
      ParsedFile parsed =
          PARSED.computeIfAbsent(
              stored.text(), source -> parse(source, !fileSource.unsaved().containsKey(path)));
      return new ParsedFile(stored, parsed.file, parsed.errors);
    } catch (InvalidInputException e) {
      return new ParsedFile(null, Optional.empty(), e.diagnostics());
    }
  }

  /**
   * Text that an editor has not saved changes with every key, and is not worth keeping on the disk.
   */
  private static ParsedFile parse(SourceText source, boolean isSaved) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<RuleFile> file =
        isSaved
            ? ParsedFileCache.OF_THIS_BUILD.read(source, diagnostics)
            : RuleFileReader.read(source, diagnostics);
    return new ParsedFile(null, file, diagnostics.toList());
  }

  /**
   * Returns the path of a draft rule file, or nothing if the text is a docket.
   *
   * @throws InvalidInputException if the text looks like a file name, and there is no such file
   */
  public Optional<Path> draftPath(String docketOrFile) {
    boolean looksLikeFile =
        docketOrFile.endsWith(".tariff") || docketOrFile.contains(File.separator);
    try {
      Path path = Path.of(docketOrFile);
      if (looksLikeFile && !fileSource.has(path)) {
        throw new InvalidInputException(
            Location.of(docketOrFile), "There is no such file. Check the name and the folder.");
      }
      return looksLikeFile || Files.isRegularFile(path) ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns a selector over the rule files that the options name, which counts the filings that
   * they ask for.
   */
  ProvisionSelector selector(RunOptions options, Diagnostics diagnostics, Consumer<String> warn) {
    List<Path> paths = RuleFolder.listRuleFiles(options.rules(), warn);
    List<Path> draftPaths =
        options.with().stream().flatMap(with -> draftPath(with).stream()).distinct().toList();
    List<RuleFile> files = files(paths, diagnostics);
    List<RuleFile> drafts = files(draftPaths, diagnostics);
    boolean allRead = files.size() == paths.size() && drafts.size() == draftPaths.size();
    RuleSet rules = RuleSet.of(files, drafts, allRead, diagnostics);
    OptionNames names = options.names();
    FilingFilter filter = FilingFilter.ALL_ACCEPTED.withAsOf(options.asOf());
    for (RuleFile draft : drafts) {
      filter = filter.including(draft.filing().docket());
    }
    for (String docket : allRead ? options.with() : List.<String>of()) {
      filter =
          draftPath(docket).isPresent()
              ? filter
              : filter.including(docket(rules, docket, names.at(UserOption.WITH, docket)));
    }
    for (String written : allRead ? options.without() : List.<String>of()) {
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
