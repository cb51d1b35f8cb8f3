package tariff.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.Tariff;

/**
 * What the analyst has chosen in the page: the facade with the unsaved text and the options
 * applied, and the input files by their kind, such as "offers".
 */
record Choices(Tariff tariff, Map<String, List<Path>> files) {
  @Nullable Path fileOrNull(String kind) {
    return all(kind).isEmpty() ? null : all(kind).get(0);
  }

  Path file(String kind) {
    if (all(kind).isEmpty()) {
      throw new HttpException(
          400,
          List.of("parameters", "offers").contains(kind)
              ? "There is no auction to work on. Pick a case, or open its files."
              : "No file is open for '%s'. Open one.".formatted(kind));
    }
    return all(kind).get(0);
  }

  List<Path> all(String kind) {
    return files.getOrDefault(kind, List.of());
  }
}
