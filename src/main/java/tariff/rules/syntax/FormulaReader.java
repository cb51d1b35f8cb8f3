package tariff.rules.syntax;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.model.Dates;
import tariff.model.DeliveryYear;
import tariff.model.NumberLiteral;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.syntax.generated.TariffBaseVisitor;
import tariff.rules.syntax.generated.TariffParser;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Converts the ANTLR parse tree of a formula into an {@link Expr}. Throws {@link
 * InvalidInputException} at the first error.
 */
final class FormulaReader extends TariffBaseVisitor<Expr> {
  private final SourceTokens tokens;

  FormulaReader(SourceTokens tokens) {
    this.tokens = tokens;
  }

  Expr read(TariffParser.ExpressionContext node) {
    return node.accept(this);
  }

  Expr readTable(List<TariffParser.RowContext> nodes) {
    List<Expr.Row> rows = new ArrayList<>();
    Map<String, Location> seen = new HashMap<>();
    Expr.Row otherwise = null;
    for (TariffParser.RowContext node : nodes) {
      List<Body.NameReference> members = node.member().stream().map(this::readMemberName).toList();
      Location at = tokens.at(node);
      for (Body.NameReference key :
          members.isEmpty() ? List.of(new Body.NameReference("", at)) : members) {
        Location first = seen.putIfAbsent(NameMatcher.normalize(key.name()), key.location());
        if (first != null) {
          throw new InvalidInputException(
              List.of(
                  new Diagnostic(
                          key.location(), "The table has this row twice. Delete or rename one.")
                      .withNote(first, "The other is here.")));
        }
      }
      Expr.Row row =
          new Expr.Row(members, read(node.expression()), SourceTokens.text(node.expression()), at);
      if (members.isEmpty()) {
        otherwise = row;
      } else {
        rows.add(row);
      }
    }
    return new Expr.Table(rows, otherwise, tokens.at(nodes.get(0)));
  }

  Body.NameReference readMemberName(TariffParser.MemberContext node) {
    return new Body.NameReference(
        Texts.normalize(SourceTokens.unquoted(node.getStart())), tokens.at(node));
  }

  DeliveryYear readYear(String text, Location at) {
    return InvalidInputException.locate(at, () -> DeliveryYear.parse(text));
  }

  LocalDate readDate(TerminalNode node) {
    return InvalidInputException.locate(tokens.at(node), () -> Dates.parse(node.getText()));
  }

  Expr readLiteral(TariffParser.LiteralContext node) {
    return readConstant(node, node.DATE(), node.truth);
  }

  /** Returns every number that is written in the node, in order. */
  List<Provision.StatedNumber> findNumbers(ParserRuleContext node) {
    if (node instanceof TariffParser.FigureContext) {
      return List.of(
          new Provision.StatedNumber(readNumber(node), SourceTokens.text(node), tokens.at(node)));
    }
    List<Provision.StatedNumber> numbers = new ArrayList<>();
    node.getRuleContexts(ParserRuleContext.class)
        .forEach(part -> numbers.addAll(findNumbers(part)));
    return numbers;
  }

  private NumberLiteral readNumber(ParserRuleContext node) {
    return InvalidInputException.locate(
        tokens.at(node), () -> NumberLiteral.parse(SourceTokens.text(node)));
  }

  private Expr readConstant(
      ParserRuleContext node, @Nullable TerminalNode date, @Nullable Token truth) {
    Location at = tokens.at(node);
    if (date != null) {
      return new Expr.DateConstant(readDate(date), at);
    }
    return truth == null
        ? new Expr.NumberConstant(readNumber(node), at)
        : new Expr.BooleanConstant(truth.getText().equals("yes"), at);
  }

  @Override
  public Expr visitConstant(TariffParser.ConstantContext node) {
    return readConstant(node, node.DATE(), node.truth);
  }

  @Override
  public Expr visitGroup(TariffParser.GroupContext node) {
    return read(node.expression());
  }

  @Override
  public Expr visitText(TariffParser.TextContext node) {
    return new Expr.TextConstant(SourceTokens.unquoted(node.getStart()), tokens.at(node));
  }

  @Override
  public Expr visitDayOfYear(TariffParser.DayOfYearContext node) {
    Month month = Month.valueOf(node.MONTH().getText().toUpperCase(Locale.ROOT));
    String day = node.NUMBER().getText();
    if (!day.matches("[1-9]\\d?") || Integer.parseInt(day) > month.minLength()) {
      throw new InvalidInputException(
          tokens.at(node), "Not every year has this day. Write it like May 15.");
    }
    return new Expr.DayOfYearConstant(MonthDay.of(month, Integer.parseInt(day)), tokens.at(node));
  }

  @Override
  public Expr visitByReading(TariffParser.ByReadingContext node) {
    Map<String, Expr> branches = new LinkedHashMap<>();
    for (TariffParser.BranchContext branch : node.branch()) {
      if (branches.put(branch.NAME().getText(), read(branch.expression())) != null) {
        throw new InvalidInputException(
            tokens.at(branch.NAME()), "This choice is given twice. Keep one.");
      }
    }
    return new Expr.ByReading(node.NAME().getText(), branches, tokens.at(node.NAME()));
  }

  @Override
  public Expr visitWeighted(TariffParser.WeightedContext node) {
    List<Rational> weights = new ArrayList<>();
    for (TariffParser.WeightContext term : node.weight()) {
      NumberLiteral weight = readNumber(term.figure());
      weights.add(
          Rational.of(
              InvalidInputException.locate(tokens.at(term), () -> weight.amountIn(Unit.NONE))));
    }
    Rational total = Rational.sum(weights.stream());
    Location at = tokens.at(node.getStart());
    if (!total.equals(Rational.ONE)) {
      throw new InvalidInputException(
          at,
          "The weights add up to %s%%, not 100%%. Check each against the tariff."
              .formatted(total.times(Rational.of(100))));
    }
    return new Expr.WeightedSum(
        node.weight().stream().map(term -> read(term.expression())).toList(), weights, at);
  }

  @Override
  public Expr visitCall(TariffParser.CallContext node) {
    List<Expr> arguments = new ArrayList<>();
    Token before = null;
    for (TariffParser.ArgumentContext argument : node.argument()) {
      rejectAmbiguousComma(before, argument.getStart());
      before = argument.getStop();
      Expr each = read(argument.expression());
      arguments.add(
          argument.plural == null
              ? each
              : new Expr.OverMembers(each, argument.plural.getText(), tokens.at(argument.plural)));
    }
    return new Expr.Call(
        node.NAME().getText(), arguments, SourceTokens.text(node), tokens.at(node.NAME()));
  }

  /**
   * Rejects a call such as {@code max(a,1,100)}, where a comma could separate either arguments or
   * thousands.
   */
  private void rejectAmbiguousComma(@Nullable Token before, Token after) {
    if (before == null || after.getStartIndex() > before.getStopIndex() + 2) {
      return;
    }
    for (Token side : List.of(before, after)) {
      if (side.getText().matches("\\d+,.*")) {
        throw new InvalidInputException(
            tokens.at(side),
            "This could be one number or two. Put a space after each comma between arguments.");
      }
    }
  }

  @Override
  public Expr visitPrior(TariffParser.PriorContext node) {
    return new Expr.EarlierYearReference(SourceTokens.text(node.name()), null, tokens.at(node));
  }

  @Override
  public Expr visitReference(TariffParser.ReferenceContext node) {
    String name = SourceTokens.text(node.name());
    Location at = tokens.at(node);
    if (node.YEAR() != null) {
      return new Expr.EarlierYearReference(
          name, readYear(node.YEAR().getText(), tokens.at(node.YEAR())), at);
    }
    return node.scope == null
        ? new Expr.Reference(name, at)
        : new Expr.MemberReference(
            name, node.scope.getText(), readMemberName(node.member()).name(), at);
  }

  @Override
  public Expr visitPart(TariffParser.PartContext node) {
    Operator part =
        Operator.of(node.part.getText() + " of")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        tokens.at(node.part),
                        "A point has only 'price of' and 'mw of'. For another member's value,"
                            + " write: name in scope MEMBER"));
    return new Expr.Unary(part, read(node.expression()), tokens.at(node));
  }

  @Override
  public Expr visitNegative(TariffParser.NegativeContext node) {
    return new Expr.Unary(Operator.MINUS, read(node.expression()), tokens.at(node));
  }

  @Override
  public Expr visitNot(TariffParser.NotContext node) {
    return new Expr.Unary(Operator.NOT, read(node.expression()), tokens.at(node));
  }

  @Override
  public Expr visitVerticalEnd(TariffParser.VerticalEndContext node) {
    return new Expr.Unary(Operator.VERTICAL_END, read(node.expression()), tokens.at(node));
  }

  @Override
  public Expr visitBinary(TariffParser.BinaryContext node) {
    return new Expr.Binary(
        Operator.of(SourceTokens.word(node.operator)).orElseThrow(),
        read(node.expression(0)),
        read(node.expression(1)),
        tokens.at(node.operator));
  }

  @Override
  public Expr visitConditional(TariffParser.ConditionalContext node) {
    return new Expr.Conditional(
        read(node.expression(0)),
        read(node.expression(1)),
        read(node.expression(2)),
        tokens.at(node.getStart()));
  }

  Expr readDefault(TariffParser.AbsentContext node) {
    return node.STRING() == null
        ? readLiteral(node.literal())
        : new Expr.TextConstant(SourceTokens.unquoted(node.getStart()), tokens.at(node));
  }
}
