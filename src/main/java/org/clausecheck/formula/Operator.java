package org.clausecheck.formula;

/** The binary operators. Comparisons allow a relative 1e-9, so rounding never decides a limit. */
public enum Operator {
  OR("or", 1),
  AND("and", 2),
  AT_MOST("<=", 4),
  AT_LEAST(">=", 4),
  BELOW("<", 4),
  ABOVE(">", 4),
  EQUAL("==", 4),
  UNEQUAL("!=", 4),
  PLUS("+", 5),
  MINUS("-", 5),
  TIMES("*", 6),
  OVER("/", 6),
  POWER("^", 8);

  static final int NOT_PRECEDENCE = 3;
  static final int SIGN_PRECEDENCE = 7;
  static final int ATOM_PRECEDENCE = 9;

  private static final double TOLERANCE = 1e-9;

  private final String sign;
  private final int precedence;

  Operator(String sign, int precedence) {
    this.sign = sign;
    this.precedence = precedence;
  }

  public String sign() {
    return sign;
  }

  public int precedence() {
    return precedence;
  }

  public boolean isLogical() {
    return this == OR || this == AND;
  }

  public boolean isComparison() {
    return precedence == EQUAL.precedence;
  }

  /** Whether {@code a <= b}, within the tolerance. False for NaN. */
  public static boolean atMost(double a, double b) {
    return a <= b + TOLERANCE * Math.abs(b);
  }

  /** Whether this operand of {@code and} or {@code or} decides it alone. */
  public boolean isSettledBy(double operand) {
    return operand == (this == OR ? 1 : 0);
  }

  public double apply(double a, double b) {
    return switch (this) {
      case OR, AND -> isSettledBy(b) ? b : a * b;
      case AT_MOST -> truth(atMost(a, b), a, b);
      case AT_LEAST -> truth(atMost(b, a), a, b);
      case BELOW -> truth(!atMost(b, a), a, b);
      case ABOVE -> truth(!atMost(a, b), a, b);
      case EQUAL -> truth(atMost(a, b) && atMost(b, a), a, b);
      case UNEQUAL -> truth(!atMost(a, b) || !atMost(b, a), a, b);
      case PLUS -> Numbers.finite(a + b);
      case MINUS -> Numbers.finite(a - b);
      case TIMES -> Numbers.finite(a * b);
      case OVER -> Numbers.finite(a / b);
      case POWER -> power(a, b);
    };
  }

  private static double power(double base, double exponent) {
    // Java takes NaN to the power 0 for 1.
    return Double.isNaN(base)
        ? base
        : Numbers.finite(exponent == 2 ? base * base : Math.pow(base, exponent));
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }
}
