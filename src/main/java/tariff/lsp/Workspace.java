package tariff.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;
import tariff.app.RuleRepository;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.io.file.RuleFolder;
import tariff.rules.ast.Body;

/** The folder of rule files, and the documents that the editor has open, saved or not. */
final class Workspace {
  private final Map<Path, OpenDocument> open = new ConcurrentHashMap<>();
  private volatile @Nullable Path root;

  /** A document's text as the editor has it. The address is kept as the editor spelled it. */
  record OpenDocument(String uri, Path path, String text) {
    String line(int index) {
      return text.lines().skip(Math.max(0, index)).findFirst().orElse("");
    }
  }

  void setRoot(String uri) {
    root = fileOf(uri).orElse(null);
  }

  void put(String uri, String text) {
    open.put(pathOf(uri), new OpenDocument(uri, pathOf(uri), text));
  }

  void close(String uri) {
    open.remove(pathOf(uri));
  }

  Optional<OpenDocument> find(String uri) {
    return Optional.ofNullable(open.get(pathOf(uri)));
  }

  List<OpenDocument> documents() {
    return List.copyOf(open.values());
  }

  /** Returns the open documents' contents, which take the place of the files on the disk. */
  Map<Path, byte[]> unsaved() {
    return open.values().stream()
        .collect(
            Collectors.toMap(
                OpenDocument::path, each -> each.text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Returns the rules among which a document stands. They are the first whole set in its own
   * folder, in the workspace's root or in the usual place below the root, and otherwise the
   * program's own.
   */
  Path rulesOf(OpenDocument document) {
    return Stream.concat(
            Stream.ofNullable(document.path.getParent()),
            Stream.ofNullable(root).flatMap(top -> Stream.of(top, InstallLayout.rulesBelow(top))))
        .filter(Workspace::isWholeRuleSet)
        .findFirst()
        .orElseGet(() -> InstallLayout.standardRules().toAbsolutePath());
  }

  /** A whole set declares the outermost area, which a folder of drafts does not. */
  private static boolean isWholeRuleSet(Path folder) {
    RuleRepository repository = new RuleRepository();
    try {
      return RuleFolder.listRuleFiles(folder, warning -> {}).stream()
          .flatMap(path -> repository.ruleFile(path, new Diagnostics()).stream())
          .flatMap(file -> file.provisions().stream())
          .anyMatch(
              each -> each.body() instanceof Body.AreaDeclaration area && area.parent() == null);
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /**
   * Returns the address of a file that the engine names, or empty if it is built in or is no file.
   */
  Optional<String> uriOf(String file) {
    try {
      Path path = Path.of(file);
      return Optional.ofNullable(open.get(path))
          .map(OpenDocument::uri)
          .or(
              () ->
                  Files.isRegularFile(path)
                      ? Optional.of(path.toUri().toString())
                      : Optional.empty());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * A document that is no file, such as a new one without a name, is given a path that exists
   * nowhere.
   */
  private static Path pathOf(String uri) {
    return fileOf(uri)
        .orElseGet(() -> Path.of("not-saved", uri.replaceAll("\\W", "-") + ".tariff"));
  }

  private static Optional<Path> fileOf(String uri) {
    try {
      return uri.startsWith("file:")
          ? Optional.of(
              Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())).normalize())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
