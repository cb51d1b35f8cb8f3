package tariff.io.golden;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.io.yaml.YamlNode;
import tariff.io.yaml.YamlReader;
import tariff.model.Dates;
import tariff.model.NumberLiteral;
import tariff.model.Unit;

/**
 * A golden case: a regression test for the rules, kept as a folder of input files together with the
 * outputs that were approved for them.
 *
 * @param options the content of the case's {@code case.yaml}, which is empty if there is no such
 *     file
 */
public record GoldenCase(Path folder, YamlNode.Mapping options) {
  private static final String APPROVED_SUFFIX = ".approved.json";
  private static final List<String> OPTION_KEYS =
      List.of(
          "rules",
          "as_of",
          "with",
          "without",
          "readings",
          "set",
          "calendar",
          "after",
          "incremental",
          "simulate",
          "eas");

  /**
   * Returns the folders of the cases in a folder, sorted by name. If the given folder is itself a
   * case, it is the only result.
   *
   * @throws InvalidInputException if there are no cases
   */
  public static List<Path> list(Path golden) {
    List<Path> entries = RuleFolder.entries(golden);
    if (entries.stream().anyMatch(entry -> List.of("parameters", "case").contains(stem(entry)))) {
      return List.of(golden);
    }
    List<Path> folders = entries.stream().filter(Files::isDirectory).toList();
    if (folders.isEmpty()) {
      throw new InvalidInputException(
          Location.of(golden.toString()),
          "There is no case here. Add a folder that holds a parameters.yaml.");
    }
    return folders;
  }

  public static String nameOf(Path folder) {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  /**
   * Reads the case in a folder, with the options in its {@code case.yaml}.
   *
   * @throws InvalidInputException if an option is unknown
   */
  public static GoldenCase read(Path folder) {
    Path file = folder.resolve("case.yaml");
    YamlNode.Mapping options =
        Files.exists(file)
            ? YamlReader.read(UserFile.read(file, YamlReader.MAX_MEGABYTES).text())
            : new YamlNode.Mapping(List.of(), Location.of(file.toString()));
    options.requireKeysAmong(OPTION_KEYS);
    return new GoldenCase(folder, options);
  }

  /**
   * Returns the YAML, CSV or .xlsx file that has this name without its extension.
   *
   * @throws InvalidInputException if there is more than one
   */
  public Optional<Path> findInput(String stem) {
    List<Path> found = inputs(stem::equals);
    if (found.size() > 1) {
      throw new InvalidInputException(
          Location.of(folder.toString()),
          "The case has more than one '" + stem + "' file. Keep one.");
    }
    return found.stream().findFirst();
  }

  public Path requireInput(String stem) {
    return findInput(stem)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Location.of(folder.toString()),
                    "The case has no file called '" + stem + "'. Add it."));
  }

  /** Returns the input files whose lower-case names, without their extensions, pass the test. */
  public List<Path> inputs(Predicate<String> stem) {
    return RuleFolder.entries(folder).stream().filter(entry -> stem.test(stem(entry))).toList();
  }

  /** Returns an input file's lower-case name without its extension, or "" for any other file. */
  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.matches(".+\\.(ya?ml|csv|xlsx)") ? name.substring(0, name.lastIndexOf('.')) : "";
  }

  /**
   * Returns a warning for each file and option of the case that has no effect.
   *
   * @param pathsRead the paths of the files that the case's commands have read
   */
  public List<String> unusedInputWarnings(Set<String> pathsRead) {
    List<String> warnings = new ArrayList<>();
    for (Path file : inputs(stem -> !stem.isEmpty())) {
      if (!pathsRead.contains(file.toString()) && !file.equals(folder.resolve("case.yaml"))) {
        warnings.add(
            "%s/%s is not read by any command of its case. Check its name."
                .formatted(nameOf(folder), file.getFileName()));
      }
    }
    Stream.of("rules", "after")
        .filter(key -> optionValues(key).size() > 1)
        .forEach(
            key ->
                warnings.add(
                    "%s/case.yaml: only the first value of '%s' counts. Keep one."
                        .formatted(nameOf(folder), key)));
    Stream.of("calendar", "simulate", "incremental", "after")
        .filter(key -> options.find(key).isPresent() && findInput("parameters").isEmpty())
        .forEach(
            key ->
                warnings.add(
                    "%s/case.yaml: '%s' changes nothing in a case that has no parameters file."
                        .formatted(nameOf(folder), key)));
    return warnings;
  }

  public Path approvedFile(String output) {
    return folder.resolve(output + APPROVED_SUFFIX);
  }

  /** Returns the names of the outputs that have an approved file. */
  public List<String> approvedOutputs() {
    return RuleFolder.entries(folder).stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> name.endsWith(APPROVED_SUFFIX))
        .map(name -> name.substring(0, name.length() - APPROVED_SUFFIX.length()))
        .toList();
  }

  /** Returns the values of an option, which may be written as a list or as a single value. */
  public List<String> optionValues(String key) {
    return options.find(key).map(YamlNode.Entry::value).stream()
        .flatMap(
            node ->
                node instanceof YamlNode.Sequence list ? list.items().stream() : Stream.of(node))
        .map(node -> InvalidInputException.locate(node.location(), node::scalarText))
        .toList();
  }

  /** Returns the entries of an option that is a mapping, each as {@code name=value}. */
  public List<String> optionPairs(String key) {
    return options.find(key).map(YamlNode.Entry::value).stream()
        .flatMap(
            node -> InvalidInputException.locate(node.location(), node::mappingEntries).stream())
        .map(
            entry ->
                entry.key()
                    + "="
                    + InvalidInputException.locate(entry.location(), entry.value()::scalarText))
        .toList();
  }

  /** Returns an option's value as a date, if the option is given. */
  public Optional<LocalDate> dateOption(String key) {
    return options
        .find(key)
        .map(YamlNode.Entry::value)
        .map(
            node ->
                InvalidInputException.locate(
                    node.location(), () -> Dates.parse(node.scalarText())));
  }

  /** Returns an option's value as an integer, if the option is given. */
  public Optional<Integer> intOption(String key) {
    return options
        .find(key)
        .map(YamlNode.Entry::value)
        .map(
            node ->
                InvalidInputException.locate(
                    node.location(),
                    () -> NumberLiteral.parse(node.scalarText()).amountIn(Unit.NONE).intValue()));
  }
}
