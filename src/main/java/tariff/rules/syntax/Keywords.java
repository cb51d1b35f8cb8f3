package tariff.rules.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import tariff.rules.syntax.generated.TariffLexer;
import tariff.rules.syntax.generated.TariffParser;

/**
 * The keywords of the rule language. They are read from the lexer and parser that ANTLR generates,
 * so a keyword that is added to {@code grammar/Tariff.g4} reaches the statement splitter, the error
 * messages and the workbench's editor without being listed again.
 */
public final class Keywords {
  /** The single-word keywords, in the grammar's order. None of them can be used as a name. */
  static final List<String> RESERVED = words(tokenTypes()).toList();

  private Keywords() {}

  /** Returns every keyword: the reserved words, followed by phrases such as "at least". */
  public static List<String> all() {
    Stream<String> phrases = tokenTypes().mapToObj(Keywords::phrase).flatMap(Optional::stream);
    return Stream.concat(RESERVED.stream(), phrases).toList();
  }

  /** Returns the keywords that can start any of these parser rules. */
  static Set<String> starting(int... rules) {
    return next(Arrays.stream(rules).mapToObj(rule -> TariffParser._ATN.ruleToStartState[rule]));
  }

  /** Returns the keywords that can come second in a parser rule when a name comes first. */
  static Set<String> afterLeadingName(int rule) {
    return next(statesAfterName(TariffParser._ATN.ruleToStartState[rule]));
  }

  /** Returns the spelling of a token type that the grammar writes as one literal. */
  static Optional<String> literal(int type) {
    return Optional.ofNullable(TariffLexer.VOCABULARY.getLiteralName(type))
        .map(quoted -> quoted.substring(1, quoted.length() - 1));
  }

  /**
   * Returns the phrase that a token type is named after, such as "at least" for AT_LEAST. A phrase
   * allows any spacing, so the vocabulary has no literal for it; the lexer confirms the spelling.
   */
  private static Optional<String> phrase(int type) {
    return Optional.ofNullable(TariffLexer.VOCABULARY.getSymbolicName(type))
        .map(name -> name.toLowerCase(Locale.ROOT).replace('_', ' '))
        .filter(text -> text.contains(" "))
        .filter(
            text -> new TariffLexer(CharStreams.fromString(text)).nextToken().getType() == type);
  }

  /** Returns the states that the parser can reach from this one by consuming a single name. */
  private static Stream<ATNState> statesAfterName(ATNState state) {
    return Arrays.stream(state.getTransitions())
        .flatMap(
            (Transition transition) -> {
              if (transition.isEpsilon()) {
                return statesAfterName(transition.target);
              }
              IntervalSet label = transition.label();
              return label != null && label.contains(TariffLexer.NAME)
                  ? Stream.of(transition.target)
                  : Stream.empty();
            });
  }

  /** Returns the keywords that the parser accepts next in any of these states. */
  private static Set<String> next(Stream<ATNState> states) {
    IntStream types =
        states.flatMapToInt(state -> Arrays.stream(TariffParser._ATN.nextTokens(state).toArray()));
    return words(types).collect(Collectors.toUnmodifiableSet());
  }

  private static Stream<String> words(IntStream types) {
    return types
        .mapToObj(Keywords::literal)
        .flatMap(Optional::stream)
        .filter(text -> Character.isLetter(text.charAt(0)));
  }

  private static IntStream tokenTypes() {
    return IntStream.rangeClosed(1, TariffLexer.VOCABULARY.getMaxTokenType());
  }
}
