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
 * A folder of inputs with the outputs that were approved for them.
 *
 * @param options its {@code case.yaml}; empty if it has none
 */
public record GoldenCase(Path folder, YamlNode.Mapping options) {
  private static final String APPROVED = ".approved.json";
  private static final List<String> KEYS =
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
   * The cases' folders, by name. A folder that is itself a case is the only one.
   *
   * @throws InvalidInputException if there are none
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
   * Reads a case's options.
   *
   * @throws InvalidInputException if one is unknown
   */
  public static GoldenCase read(Path folder) {
    Path file = folder.resolve("case.yaml");
    YamlNode.Mapping options =
        Files.exists(file)
            ? YamlReader.read(UserFile.read(file, YamlReader.MAX_MEGABYTES).text())
            : new YamlNode.Mapping(List.of(), Location.of(file.toString()));
    options.requireKeysAmong(KEYS);
    return new GoldenCase(folder, options);
  }

  /** The input of this name, whatever its ending. */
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

  /** The inputs whose names, without their endings, pass the test. */
  public List<Path> inputs(Predicate<String> stem) {
    return RuleFolder.entries(folder).stream().filter(entry -> stem.test(stem(entry))).toList();
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.matches(".+\\.(ya?ml|csv|xlsx)") ? name.substring(0, name.lastIndexOf('.')) : "";
  }

  /**
   * A warning for each file and option of the case that has no effect.
   *
   * @param read the paths of the files that its commands read
   */
  public List<String> unusedInputWarnings(Set<String> read) {
    List<String> warnings = new ArrayList<>();
    for (Path file : inputs(stem -> !stem.isEmpty())) {
      if (!read.contains(file.toString()) && !file.equals(folder.resolve("case.yaml"))) {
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
    return folder.resolve(output + APPROVED);
  }

  /** The outputs that have an approved file. */
  public List<String> approvedOutputs() {
    return RuleFolder.entries(folder).stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> name.endsWith(APPROVED))
        .map(name -> name.substring(0, name.length() - APPROVED.length()))
        .toList();
  }

  /** An option's values; a single one needs no brackets. */
  public List<String> optionValues(String key) {
    return options.find(key).map(YamlNode.Entry::value).stream()
        .flatMap(
            node ->
                node instanceof YamlNode.Sequence list ? list.items().stream() : Stream.of(node))
        .map(node -> InvalidInputException.locate(node.location(), node::scalarText))
        .toList();
  }

  /** An option's entries, each as {@code name=value}. */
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

  public Optional<LocalDate> date(String key) {
    return options
        .find(key)
        .map(YamlNode.Entry::value)
        .map(
            node ->
                InvalidInputException.locate(
                    node.location(), () -> Dates.parse(node.scalarText())));
  }

  public Optional<Integer> count(String key) {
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
