package tariff;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/** Looks up a row of a typed result by its name. */
final class ByName {
  private ByName() {}

  static <T> T find(List<T> rows, Function<T, String> nameOf, String name) {
    return rows.stream()
        .filter(row -> nameOf.apply(row).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "The result has no %s.%s"
                        .formatted(
                            Texts.quote(name),
                            NameMatcher.suggestion(name, rows.stream().map(nameOf).toList()))));
  }
}
