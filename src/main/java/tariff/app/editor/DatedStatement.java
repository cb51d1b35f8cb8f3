package tariff.app.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Spacing;
import tariff.rules.syntax.Statement;

/** A statement, with the delivery years of the section in which it stands. */
record DatedStatement(Statement statement, YearSpan years) {
  /** Returns the statements that stand in a section whose years can be read, with its own line. */
  static List<DatedStatement> allIn(SourceText source) {
    List<DatedStatement> dated = new ArrayList<>();
    YearSpan years = null;
    for (Statement statement : Statement.allIn(source)) {
      if (statement.text(0).equals("for")) {
        years = yearsOf(statement);
      }
      if (years != null) {
        dated.add(new DatedStatement(statement, years));
      }
    }
    return dated;
  }

  private static @Nullable YearSpan yearsOf(Statement section) {
    DeliveryYear first = yearOrNull(section.text(1));
    if (first == null) {
      return null;
    }
    DeliveryYear last = yearOrNull(section.text(3));
    return section.text(2).equals("onward")
        ? new YearSpan(first, null)
        : new YearSpan(first, last == null || last.compareTo(first) < 0 ? first : last);
  }

  private static @Nullable DeliveryYear yearOrNull(String text) {
    try {
      return text.contains("/") ? DeliveryYear.parse(text) : null;
    } catch (InvalidValueException e) {
      return null;
    }
  }

  boolean holds(Location location) {
    return statement.first().line() <= location.line()
        && location.line() <= statement.last().line();
  }

  private boolean isExample() {
    return statement.text(0).equals("example");
  }

  /** Returns a few words that say what the statement is, such as "area price_cap". */
  String title() {
    int start = statement.bodyStart();
    return statement.text(0).equals("for")
        ? "for " + years
        : Spacing.join(
            statement.words().stream()
                .skip(start)
                .limit(isExample() ? 2 : 4)
                .map(Statement.Word::text)
                .takeWhile(
                    word ->
                        !Set.of("=", "(", ":", ",", "as", "is").contains(word)
                            && (isExample() || !word.startsWith("\"")))
                .toList());
  }

  private int scopeIndex() {
    return statement.bodyStart() + (statement.text(statement.bodyStart()).equals("repeal") ? 1 : 0);
  }

  /** Returns the scope in which the statement's names are looked up, unless they say otherwise. */
  String scope() {
    if (!isExample()) {
      return statement.text(scopeIndex());
    }
    for (int i = 2; statement.text(i).equals("in"); i += 2) {
      if (yearOrNull(statement.text(i + 1)) == null) {
        return statement.text(i + 1);
      }
    }
    return ProvisionKey.AREA;
  }

  /** Returns the names of the values, functions and readings that the statement defines or uses. */
  List<NameUse> names() {
    List<NameUse> names = new ArrayList<>();
    Set<String> parameters = parameters();
    for (int i = isExample() ? 0 : scopeIndex() + 1; i < statement.words().size(); i++) {
      Statement.Word word = statement.words().get(i);
      Location at = word.location();
      if (word.text().equals("point") && statement.text(i + 1).matches("\\d+")) {
        Location number = statement.words().get(i + 1).location();
        int length =
            number.line() == at.line()
                ? number.column() + number.length() - at.column()
                : at.length();
        names.add(
            use(
                "point " + statement.text(i + 1),
                i,
                i + 2,
                new Location(at.file(), at.line(), at.column(), length, at.lineText())));
      } else if (word.kind() == Statement.Kind.NAME
          && !parameters.contains(word.text())
          && !Set.of("in", "every", "over", "as").contains(statement.text(i - 1))
          && !Set.of("of", ":").contains(statement.text(i + 1))) {
        names.add(use(word.text(), i, i + 1, at));
      }
    }
    return names;
  }

  private Set<String> parameters() {
    Set<String> parameters = new HashSet<>();
    int open = scopeIndex() + 2;
    for (int i = open; statement.text(i).equals(i == open ? "(" : ","); i += 2) {
      parameters.add(statement.text(i + 1));
    }
    return parameters;
  }

  private NameUse use(String name, int index, int next, Location at) {
    DeliveryYear ofExample =
        isExample()
            ? Objects.requireNonNullElse(yearOrNull(statement.text(3)), years.first())
            : null;
    YearSpan span = ofExample == null ? years : new YearSpan(ofExample, ofExample);
    String scope = sectionAround(next).orElse(scope());
    if (statement.text(index - 1).equals("reading")) {
      scope = "";
    } else if (statement.text(index - 1).equals("prior")) {
      span = new YearSpan(span.first().plus(-1), span.last() == null ? null : span.last().plus(-1));
    } else if (statement.text(next).equals("in")) {
      DeliveryYear year = yearOrNull(statement.text(next + 1));
      if (year != null) {
        span = new YearSpan(year, year);
      } else if (!statement.text(index - 1).equals("show")) {
        scope = statement.text(statement.text(next + 1).equals("every") ? next + 2 : next + 1);
      }
    }
    return new NameUse(name, scope, span, at);
  }

  /** Returns "zones" if a word lies in an argument that ends with "over zones". */
  private Optional<String> sectionAround(int from) {
    int depth = 0;
    boolean isLaterArgument = false;
    for (int i = from; i < statement.words().size(); i++) {
      String word = statement.text(i);
      if (word.equals("(")) {
        depth++;
      } else if (word.equals(")") && depth > 0) {
        depth--;
      } else if (depth == 0 && (word.equals(")") || word.equals(","))) {
        isLaterArgument = word.equals(",");
      } else if (depth == 0 && word.equals("over") && !isLaterArgument) {
        return Optional.of(statement.text(i + 1));
      }
    }
    return Optional.empty();
  }
}
