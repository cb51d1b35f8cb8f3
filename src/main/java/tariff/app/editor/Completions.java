package tariff.app.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tariff.model.Unit;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Type;
import tariff.rules.syntax.Keywords;

/** Finds the names, units and keywords that begin with what has been typed. */
final class Completions {
  private static final Pattern WORD = Pattern.compile("\\w*$");

  /** A unit follows a figure, or the "as" of an input. */
  private static final Pattern UNIT =
      Pattern.compile("(?:\\d|\\bas) +((?:[$£€¥A-Za-z][\\w/$-]*(?: [IUCAP]*)?)?)$");

  private static final Pattern IN_QUOTES_OR_COMMENT =
      Pattern.compile("(?:[^\"#]|\"[^\"]*+\")*+[\"#].*");

  private Completions() {}

  /**
   * Returns the completions of a line.
   *
   * @param typed the line up to the position
   * @param names the provisions that could be meant, nearest first
   * @param describe gives the detail of a provision
   */
  static List<Completion> of(
      String typed, RuleSet rules, List<Provision> names, Function<Provision, String> describe) {
    if (IN_QUOTES_OR_COMMENT.matcher(typed).matches()) {
      return List.of();
    }
    Map<String, Completion> found = new LinkedHashMap<>();
    Matcher unit = UNIT.matcher(typed);
    if (unit.find()) {
      int column = typed.codePointCount(0, unit.start(1)) + 1;
      unitsIn(rules).stream()
          .filter(each -> each.startsWith(unit.group(1)))
          .forEach(each -> found.put(each, new Completion(each, Completion.Kind.UNIT, column, "")));
    }
    String prefix = WORD.matcher(typed).results().findFirst().orElseThrow().group();
    int column = typed.codePointCount(0, typed.length()) - prefix.length() + 1;
    for (Provision provision : names) {
      if (provision.key().name().startsWith(prefix)) {
        found.computeIfAbsent(
            provision.key().name(),
            name -> new Completion(name, Completion.Kind.NAME, column, describe.apply(provision)));
      }
    }
    for (String name : BuiltinFunction.names()) {
      if (name.startsWith(prefix)) {
        found.putIfAbsent(
            name,
            new Completion(
                name,
                Completion.Kind.FUNCTION,
                column,
                BuiltinFunction.named(name).map(BuiltinFunction::usage).orElse("")));
      }
    }
    Keywords.all().stream()
        .filter(word -> word.startsWith(prefix))
        .forEach(
            word ->
                found.putIfAbsent(word, new Completion(word, Completion.Kind.KEYWORD, column, "")));
    return List.copyOf(found.values());
  }

  /** Returns the units that the rule files use, as they write them. */
  private static SortedSet<String> unitsIn(RuleSet rules) {
    SortedSet<String> units = new TreeSet<>();
    for (Provision provision : rules.provisions()) {
      if (provision.body() instanceof Body.Input input
          && input.type() instanceof Type.NumberType number) {
        units.add(number.unit().toString());
      }
      provision.numbers().stream().forEach(stated -> units.add(stated.number().unit().toString()));
    }
    units.remove(Unit.NONE.toString());
    return units;
  }
}
