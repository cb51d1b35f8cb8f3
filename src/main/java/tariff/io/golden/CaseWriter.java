package tariff.io.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.io.file.UserFile;
import tariff.io.yaml.YamlWriter;

/** Writes the inputs of a new golden case. */
public final class CaseWriter {
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, Set<String>> lists = new TreeMap<>();
  private final Map<String, Map<String, String>> mappings = new TreeMap<>();
  private final Map<String, String> values = new TreeMap<>();

  /**
   * Takes over the options of another case that bear on its curves and its Base Residual Auction.
   */
  public void copyOptionsOf(GoldenCase other) {
    Stream.of("as_of", "rules", "after")
        .forEach(
            key ->
                other.optionValues(key).stream().findFirst().ifPresent(value -> put(key, value)));
    Stream.of("with", "without")
        .forEach(key -> other.optionValues(key).forEach(value -> add(key, value)));
    for (String key : List.of("readings", "set")) {
      other.optionPairs(key).stream()
          .map(pair -> pair.split("=", 2))
          .forEach(pair -> put(key, pair[0], pair[1]));
    }
  }

  public void put(String key, String value) {
    values.put(key, value);
  }

  public void put(String key, String name, String value) {
    mappings.computeIfAbsent(key, unused -> new LinkedHashMap<>()).put(name, value);
  }

  public void add(String key, String value) {
    lists.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value);
  }

  public void addParameters(UserFile file) {
    files.put(file.isWorkbook() ? "parameters.xlsx" : "parameters.yaml", file.bytes());
  }

  public void addOffers(UserFile file) {
    files.put(file.isWorkbook() ? "offers.xlsx" : "offers.csv", file.bytes());
  }

  /** Writes the files into a folder that exists. */
  public void writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    List<String> lines = new ArrayList<>();
    values.forEach((key, value) -> lines.add(key + ": " + YamlWriter.quoteIfNeeded(value)));
    lists.forEach(
        (key, items) ->
            lines.add(
                items.stream()
                    .map(YamlWriter::quoteIfNeeded)
                    .collect(Collectors.joining(", ", key + ": [", "]"))));
    mappings.forEach(
        (key, entries) -> {
          lines.add(key + ":");
          entries.forEach(
              (name, value) ->
                  lines.add(
                      "  "
                          + YamlWriter.quoteIfNeeded(name)
                          + ": "
                          + YamlWriter.quoteIfNeeded(value)));
        });
    if (!lines.isEmpty()) {
      Files.write(folder.resolve("case.yaml"), lines);
    }
  }
}
