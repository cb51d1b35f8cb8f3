package tariff.rules.ast;

import java.util.Arrays;
import java.util.Optional;

/** The unary and binary operators of the rule language, each with its spelling in a rule file. */
public enum Operator {
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDED("/"),
  LESS("<"),
  AT_MOST("<="),
  MORE(">"),
  AT_LEAST(">="),
  EQUAL("="),
  AND("and"),
  OR("or"),
  NOT("not"),
  AT("at"),
  BEFORE("before"),
  CAPPED("capped at"),
  FLOORED("floored at"),
  VERTICAL_END("with vertical end"),
  PRICE_OF("price of"),
  MW_OF("mw of");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public static Optional<Operator> of(String symbol) {
    return Arrays.stream(values()).filter(each -> each.symbol.equals(symbol)).findFirst();
  }

  @Override
  public String toString() {
    return symbol;
  }
}
