package tariff.workbench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.io.file.AtomicFileWriter;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.report.document.JsonObject;
import tariff.util.Texts;

/**
 * Confines the workbench's file access to the rules folder and the golden folder, and reads and
 * saves rule files for the editor.
 */
final class WorkspaceFolders {
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]{0,200}");

  private final Path rules;
  private final Path golden;

  WorkspaceFolders(Path rules, Path golden) {
    this.rules = rules;
    this.golden = golden;
  }

  Path rules() {
    return rules;
  }

  Path golden() {
    return golden;
  }

  List<String> ruleFiles() {
    return RuleFolder.listRuleFiles(rules, warning -> {}).stream()
        .map(file -> String.valueOf(file.getFileName()))
        .toList();
  }

  Path ruleFile(String name) {
    if (!name.toLowerCase(Locale.ROOT).endsWith(".tariff")) {
      throw new HttpException(
          403, Texts.quote(name) + " is not a rule file. Name one that ends in .tariff.");
    }
    return resolveChild(rules, name);
  }

  /**
   * Resolves a name directly inside a folder. Refuses a name that contains a path, and a symbolic
   * link that leads outside the two folders.
   */
  Path resolveChild(Path folder, String name) {
    if (!PLAIN_NAME.matcher(name).matches()) {
      throw new HttpException(
          403, Texts.quote(name) + " is not a plain name. Leave out any folder.");
    }
    return requireInside(folder.resolve(name));
  }

  /**
   * Refuses the request if either folder holds a symbolic link that leads outside them. The engine
   * reads whole folders, so its error messages could reveal the content of the link's target.
   */
  void rejectEscapingLinks() throws IOException {
    for (Path folder : List.of(rules, golden)) {
      try (Stream<Path> files = Files.walk(folder.toRealPath())) {
        files.filter(Files::isSymbolicLink).forEach(this::requireInside);
      }
    }
  }

  /**
   * Returns a line for each file of the two folders, with its SHA-256. Hidden files are left out.
   */
  String listDigests() {
    return listDigests(rules) + listDigests(golden);
  }

  static String listDigests(Path folder) {
    return filesIn(folder, 3)
        .map(file -> file + " " + UserFile.read(file, UserFile.MAX_TABLE_MEGABYTES).sha256() + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Returns a digest of each folder, by which the page can tell that a file has changed on the
   * disk.
   */
  JsonObject digests() throws IOException {
    rejectEscapingLinks();
    return new JsonObject()
        .put("rules", sha256(listDigests(rules)))
        .put("golden", sha256(listDigests(golden)));
  }

  static String sha256(String text) {
    return UserFile.of("text", text.getBytes(StandardCharsets.UTF_8), UserFile.MAX_TABLE_MEGABYTES)
        .sha256();
  }

  private static Stream<Path> filesIn(Path folder, int depth) {
    return depth == 0
        ? Stream.empty()
        : RuleFolder.entries(folder).stream()
            .flatMap(
                entry ->
                    Files.isDirectory(entry)
                        ? filesIn(entry, depth - 1)
                        : Stream.of(entry).filter(Files::isRegularFile));
  }

  private Path requireInside(Path file) {
    try {
      if (!Files.isSymbolicLink(file)
          || file.toRealPath().startsWith(rules.toRealPath())
          || file.toRealPath().startsWith(golden.toRealPath())) {
        return file;
      }
    } catch (IOException e) {
      // A dangling link is refused too, since writing to it could create a file anywhere.
    }
    throw new HttpException(
        403,
        Texts.quote(String.valueOf(file.getFileName()))
            + " is a link that leads out of the rules and golden folders. Replace it with a copy.");
  }

  JsonObject read(String name) {
    UserFile file = UserFile.read(ruleFile(name), RuleFolder.MAX_MEGABYTES);
    return new JsonObject().put("text", file.text().text()).put("sha256", file.sha256());
  }

  /**
   * Writes a rule file atomically and returns its new digest. If the file had Windows line endings,
   * it keeps them.
   *
   * @param expectedSha256 the file's digest when the editor read it, or "" for a new file; the save
   *     is refused if the file has changed since
   */
  synchronized JsonObject save(String name, String text, String expectedSha256) {
    Path path = ruleFile(name);
    UserFile old = Files.exists(path) ? UserFile.read(path, RuleFolder.MAX_MEGABYTES) : null;
    if (!expectedSha256.equals(old == null ? "" : old.sha256())) {
      throw new HttpException(
          409,
          name
              + " changed on disk meanwhile, and was not overwritten. Copy your text, then revert"
              + " and make the change again.");
    }
    boolean usesCrlf =
        old != null && new String(old.bytes(), StandardCharsets.ISO_8859_1).contains("\r\n");
    String written = usesCrlf ? text.replaceAll("\r?\n", "\r\n") : text;
    UserFile saved =
        UserFile.of(name, written.getBytes(StandardCharsets.UTF_8), RuleFolder.MAX_MEGABYTES);
    AtomicFileWriter.write(path, written);
    return new JsonObject().put("sha256", saved.sha256());
  }
}
