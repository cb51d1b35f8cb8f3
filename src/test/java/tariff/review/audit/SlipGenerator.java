package tariff.review.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;

/** Makes seeded one-line slips in the formulas of a rule file that cite the tariff. */
final class SlipGenerator {
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?<![\\w/.,]|point |cone_area )\\d[\\d,]*(?:\\.\\d+)?(?![\\d/]|(?:, \\d)*:)");
  private static final Pattern OPERATOR =
      Pattern.compile("(?<= )[-+*/<>](?= )|\\b(?:min|max)(?=\\()");
  private static final Map<String, String> OPPOSITES =
      Map.of(
          "+", "-", "-", "+", "*", "/", "/", "*", "<", ">", ">", "<", "min", "max", "max", "min");
  private static final Pattern ROW = Pattern.compile(" {4}(\\w[\\w, ]*): (.*)");

  private final RuleFile file;
  private final List<String> lines;
  private final Random random;
  private final List<Slip> slips = new ArrayList<>();

  enum Kind {
    FIGURE,
    OPERATOR,
    NAME,
    YEARS,
    ROW
  }

  /** A slip, with the changed line and the whole text of the file that has it. */
  record Slip(Kind kind, String line, String text) {}

  SlipGenerator(RuleFile file, long seed) {
    this.file = file;
    this.lines = file.source().text().lines().toList();
    this.random = new Random(seed);
  }

  /** Returns one slip for each figure, operator, name and row, and three for each line of years. */
  List<Slip> generate() {
    List<Provision> formulas =
        file.provisions().stream()
            .filter(each -> Audit.citesTariff(each) && each.body() instanceof Body.Definition)
            .toList();
    List<String> names =
        formulas.stream().flatMap(each -> namesIn(each).stream()).distinct().sorted().toList();
    Set<Integer> yearLines = new HashSet<>();
    for (Provision provision : formulas) {
      int first = provision.location().line() - 1;
      for (int i = first;
          i == first || (i < lines.size() && lines.get(i).startsWith("    "));
          i++) {
        changeEach(i, Kind.FIGURE, FIGURE, this::mistype);
        changeEach(i, Kind.OPERATOR, OPERATOR, sign -> OPPOSITES.getOrDefault(sign, sign));
        for (String name : namesIn(provision)) {
          List<String> others = names.stream().filter(other -> !other.equals(name)).toList();
          changeEach(
              i,
              Kind.NAME,
              Pattern.compile("\\b" + name + "\\b"),
              old -> others.get(random.nextInt(others.size())));
        }
        changeRow(i);
      }
      int yearLine =
          IntStream.range(0, first)
              .filter(i -> lines.get(i).startsWith("for "))
              .max()
              .orElseThrow();
      if (yearLines.add(yearLine)) {
        changeYears(yearLine, provision.years());
      }
    }
    return slips;
  }

  private static List<String> namesIn(Provision provision) {
    return Formulas.names(((Body.Definition) provision.body()).formula()).stream()
        .sorted()
        .toList();
  }

  private void changeEach(int index, Kind kind, Pattern pattern, UnaryOperator<String> change) {
    String line = lines.get(index);
    int formula = line.startsWith("    ") ? 0 : line.indexOf('=');
    for (MatchResult found : pattern.matcher(line).results().toList()) {
      String before = line.substring(0, found.start());
      if (found.start() > formula
          && !before.contains("#")
          && before.chars().filter(c -> c == '"').count() % 2 == 0) {
        add(
            kind,
            Map.of(index, before + change.apply(found.group()) + line.substring(found.end())));
      }
    }
  }

  private String mistype(String figure) {
    int[] digits =
        IntStream.range(0, figure.length())
            .filter(i -> Character.isDigit(figure.charAt(i)))
            .toArray();
    int at = digits[random.nextInt(digits.length)];
    int digit = (figure.charAt(at) - '0' + 1 + random.nextInt(9)) % 10;
    return figure.substring(0, at) + digit + figure.substring(at + 1);
  }

  private void changeRow(int index) {
    Matcher row = ROW.matcher(lines.get(index));
    Matcher above = ROW.matcher(lines.get(index - 1));
    if (row.matches()) {
      add(Kind.ROW, Map.of(index, ""));
      if (above.matches() && !above.group(2).equals(row.group(2))) {
        add(
            Kind.ROW,
            Map.of(
                index,
                "    " + row.group(1) + ": " + above.group(2),
                index - 1,
                "    " + above.group(1) + ": " + row.group(2)));
      }
    }
  }

  private void changeYears(int index, YearSpan years) {
    DeliveryYear first = years.first();
    DeliveryYear last = years.last();
    List<YearSpan> others =
        last == null
            ? List.of(
                new YearSpan(first.plus(-1), null),
                new YearSpan(first.plus(1), null),
                new YearSpan(first, first))
            : List.of(
                new YearSpan(first.plus(-1), last),
                new YearSpan(first, last.plus(1)),
                new YearSpan(first, null));
    others.forEach(other -> add(Kind.YEARS, Map.of(index, "for " + other)));
  }

  private void add(Kind kind, Map<Integer, String> changes) {
    List<String> changed = new ArrayList<>(lines);
    changes.forEach(changed::set);
    int index = Collections.max(changes.keySet());
    slips.add(
        new Slip(
            kind,
            lines.get(index).strip() + " => " + changed.get(index).strip(),
            String.join("\n", changed) + "\n"));
  }
}
