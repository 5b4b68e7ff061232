package org.clausecheck.formula;

import java.util.Locale;

/** The pure functions of the language. Angles are in degrees. */
public enum MathFunction {
  MIN,
  MAX,
  ABS,
  SQRT,
  CBRT,
  LN,
  EXP,
  FLOOR,
  CEIL,
  SIN,
  COS,
  TAN,
  COT,
  ATAN,
  ACOT;

  /** Keeps a quotient that is whole but for rounding on the right side of floor and ceil. */
  private static final double WHOLE = 1e-9;

  /** The name in a formula. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it picks one of several arguments, so that one of them governs. */
  public boolean picks() {
    return this == MIN || this == MAX;
  }

  boolean takesAngle() {
    return this == SIN || this == COS || this == TAN || this == COT;
  }

  public double pick(double a, double b) {
    return this == MIN ? Math.min(a, b) : Math.max(a, b);
  }

  public double apply(double x) {
    return Numbers.finite(
        switch (this) {
          case MIN, MAX -> x;
          case ABS -> Math.abs(x);
          case SQRT -> Math.sqrt(x);
          case CBRT -> Math.cbrt(x);
          case LN -> Math.log(x);
          case EXP -> Math.exp(x);
          case FLOOR -> Math.floor(x + WHOLE);
          case CEIL -> Math.ceil(x - WHOLE);
          case SIN -> sine(x);
          case COS -> sine(90 - x);
          case TAN -> sine(x) / sine(90 - x);
          case COT -> sine(90 - x) / sine(x);
          case ATAN -> Math.toDegrees(Math.atan(x));
          case ACOT -> 90 - Math.toDegrees(Math.atan(x));
        });
  }

  private static double sine(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }
}
