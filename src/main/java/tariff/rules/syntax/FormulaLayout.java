package tariff.rules.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import tariff.rules.ast.Spacing;
import tariff.rules.syntax.generated.TariffParser;
import tariff.rules.syntax.generated.TariffParser.ExpressionContext;

/**
 * Wraps formulas that are too long for one line, for {@link RuleFormatter}. It breaks at the
 * outermost operator, branch or argument list first, and goes deeper only where a part is still too
 * long.
 */
final class FormulaLayout {
  private static final int MAX_WIDTH = 100;

  private FormulaLayout() {}

  /**
   * Returns the text of a provision, row or similar node. If it is too long and ends in a formula,
   * the formula moves to the next line and is wrapped there.
   */
  static String format(ParserRuleContext node, int indent) {
    String oneLine = SourceTokens.text(node);
    ExpressionContext formula = node.getRuleContext(ExpressionContext.class, 0);
    if (fits(oneLine, indent) || formula == null) {
      return oneLine;
    }
    return textBefore(node, formula.getStart()) + newline(indent + 2) + wrap(formula, indent + 2);
  }

  private static String wrap(ParserRuleContext node, int indent) {
    String oneLine = SourceTokens.text(node);
    if (fits(oneLine, indent)) {
      return oneLine;
    }
    if (node instanceof TariffParser.ConditionalContext choice) {
      return wrapConditional(choice, indent);
    }
    if (node instanceof TariffParser.BinaryContext binary) {
      String operator = SourceTokens.word(binary.operator) + " ";
      return wrap(binary.expression(0), indent)
          + newline(indent)
          + operator
          + wrap(binary.expression(1), indent + operator.length());
    }
    if (node instanceof TariffParser.GroupContext group) {
      return "(" + wrap(group.expression(), indent + 1) + ")";
    }
    if (node instanceof TariffParser.ArgumentContext argument && argument.plural == null) {
      return wrap(argument.expression(), indent);
    }
    if (node instanceof TariffParser.BranchContext) {
      return format(node, indent);
    }
    if (node instanceof TariffParser.CallContext
        || node instanceof TariffParser.ByReadingContext
        || node instanceof TariffParser.WeightedContext) {
      List<ParserRuleContext> parts = node.getRuleContexts(ParserRuleContext.class);
      return textBefore(node, parts.get(0).getStart())
          + parts.stream()
              .map(part -> newline(indent + 2) + wrap(part, indent + 2))
              .collect(joining(","))
          + ")";
    }
    return oneLine;
  }

  private static String wrapConditional(TariffParser.ConditionalContext choice, int indent) {
    String otherwise =
        choice.expression(2) instanceof TariffParser.ConditionalContext next
            ? "else " + wrapConditional(next, indent)
            : wrapAfterKeyword("else", choice.expression(2), indent);
    return wrapAfterKeyword("if", choice.expression(0), indent)
        + newline(indent)
        + wrapAfterKeyword("then", choice.expression(1), indent)
        + newline(indent)
        + otherwise;
  }

  private static String wrapAfterKeyword(String keyword, ExpressionContext formula, int indent) {
    String oneLine = keyword + " " + SourceTokens.text(formula);
    return fits(oneLine, indent)
        ? oneLine
        : keyword + newline(indent + 2) + wrap(formula, indent + 2);
  }

  /** Returns the node's text up to, but not including, the given token. */
  private static String textBefore(ParserRuleContext node, Token end) {
    return Spacing.join(
        SourceTokens.of(node).stream()
            .takeWhile(token -> !token.equals(end))
            .map(SourceTokens::word)
            .toList());
  }

  private static boolean fits(String text, int indent) {
    return indent + text.length() <= MAX_WIDTH;
  }

  private static String newline(int indent) {
    return "\n" + " ".repeat(indent);
  }
}
