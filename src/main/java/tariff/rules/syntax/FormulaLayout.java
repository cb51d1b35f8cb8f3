package tariff.rules.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import tariff.rules.ast.Spacing;
import tariff.rules.syntax.generated.TariffParser;
import tariff.rules.syntax.generated.TariffParser.ExpressionContext;

/** Breaks a formula that is too long for its line, at its loosest joints first. */
final class FormulaLayout {
  private static final int WIDTH = 100;

  private FormulaLayout() {}

  /** A line's text; where a formula ends it and does not fit, the formula starts the next line. */
  static String line(ParserRuleContext node, int indent) {
    String flat = SourceTokens.text(node);
    ExpressionContext formula = node.getRuleContext(ExpressionContext.class, 0);
    if (fits(flat, indent) || formula == null) {
      return flat;
    }
    return head(node, formula.getStart()) + newline(indent + 2) + lay(formula, indent + 2);
  }

  private static String lay(ParserRuleContext node, int indent) {
    String flat = SourceTokens.text(node);
    if (fits(flat, indent)) {
      return flat;
    }
    if (node instanceof TariffParser.ConditionalContext choice) {
      return conditional(choice, indent);
    }
    if (node instanceof TariffParser.BinaryContext binary) {
      String operator = SourceTokens.word(binary.operator) + " ";
      return lay(binary.expression(0), indent)
          + newline(indent)
          + operator
          + lay(binary.expression(1), indent + operator.length());
    }
    if (node instanceof TariffParser.GroupContext group) {
      return "(" + lay(group.expression(), indent + 1) + ")";
    }
    if (node instanceof TariffParser.ArgumentContext argument && argument.plural == null) {
      return lay(argument.expression(), indent);
    }
    if (node instanceof TariffParser.BranchContext) {
      return line(node, indent);
    }
    if (node instanceof TariffParser.CallContext
        || node instanceof TariffParser.ByReadingContext
        || node instanceof TariffParser.WeightedContext) {
      List<ParserRuleContext> parts = node.getRuleContexts(ParserRuleContext.class);
      return head(node, parts.get(0).getStart())
          + parts.stream()
              .map(part -> newline(indent + 2) + lay(part, indent + 2))
              .collect(joining(","))
          + ")";
    }
    return flat;
  }

  private static String conditional(TariffParser.ConditionalContext choice, int indent) {
    String otherwise =
        choice.expression(2) instanceof TariffParser.ConditionalContext next
            ? "else " + conditional(next, indent)
            : after("else", choice.expression(2), indent);
    return after("if", choice.expression(0), indent)
        + newline(indent)
        + after("then", choice.expression(1), indent)
        + newline(indent)
        + otherwise;
  }

  private static String after(String word, ExpressionContext formula, int indent) {
    String flat = word + " " + SourceTokens.text(formula);
    return fits(flat, indent) ? flat : word + newline(indent + 2) + lay(formula, indent + 2);
  }

  private static String head(ParserRuleContext node, Token end) {
    return Spacing.join(
        SourceTokens.of(node).stream()
            .takeWhile(token -> !token.equals(end))
            .map(SourceTokens::word)
            .toList());
  }

  private static boolean fits(String text, int indent) {
    return indent + text.length() <= WIDTH;
  }

  private static String newline(int indent) {
    return "\n" + " ".repeat(indent);
  }
}
