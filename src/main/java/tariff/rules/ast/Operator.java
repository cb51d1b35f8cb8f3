package tariff.rules.ast;

import java.util.Arrays;
import java.util.Optional;

/** The operations that are written between or beside their operands. */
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

  private final String written;

  Operator(String written) {
    this.written = written;
  }

  public static Optional<Operator> of(String written) {
    return Arrays.stream(values()).filter(each -> each.written.equals(written)).findFirst();
  }

  @Override
  public String toString() {
    return written;
  }
}
