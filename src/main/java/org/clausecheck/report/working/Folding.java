package org.clausecheck.report.working;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.MathFunction;
import org.clausecheck.formula.Operator;
import org.clausecheck.tables.Symbol;

/**
 * Leaves out of a formula what adds nothing: a term of zero, a factor of one, a repeated argument.
 */
final class Folding {
  static final Expr ZERO = Expr.Literal.of(0);
  static final Expr ONE = Expr.Literal.of(1);

  /** A floor that is this many times below its rival only guards a division. */
  private static final double GUARD = 900;

  private Folding() {}

  static boolean is(Expr formula, double number) {
    return formula instanceof Expr.Literal literal && literal.number() == number;
  }

  static Expr binary(Operator operator, Expr left, Expr right) {
    Expr kept =
        switch (operator) {
          case PLUS -> is(left, 0) ? right : is(right, 0) ? left : null;
          case MINUS -> is(right, 0) ? left : is(left, 0) ? negation(right) : null;
          case TIMES ->
              is(left, 0) || is(right, 0) ? ZERO : is(left, 1) ? right : is(right, 1) ? left : null;
          case OVER, POWER -> is(left, 0) || is(right, 1) ? left : null;
          default -> null;
        };
    return kept == null ? new Expr.Binary(operator, left, right) : kept;
  }

  static Expr negation(Expr operand) {
    return is(operand, 0)
        ? ZERO
        : operand instanceof Expr.Negation twice ? twice.operand() : new Expr.Negation(operand);
  }

  /** A minimum or a maximum, of which each part has its value beside it. */
  static Expr pick(MathFunction function, List<Expr> parts, List<Double> values, double picked) {
    List<Expr> rivals = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      boolean idle =
          values.get(i) != picked
              && parts.get(i) instanceof Expr.Literal floor
              && Math.abs(floor.number()) <= 1
              && Math.abs(floor.number()) * GUARD <= Math.abs(picked);
      if (!idle && !rivals.contains(parts.get(i))) {
        rivals.add(parts.get(i));
      }
    }
    return rivals.size() == 1 ? rivals.get(0) : new Expr.Call(function, rivals);
  }

  /** The formula with each name replaced. It holds only what {@link PlainFormulas} leaves. */
  static Expr replaced(Expr formula, Function<Symbol, Expr> name) {
    if (formula instanceof Expr.Name named) {
      return name.apply((Symbol) named.variable());
    } else if (formula instanceof Expr.Binary binary) {
      return new Expr.Binary(
          binary.operator(), replaced(binary.left(), name), replaced(binary.right(), name));
    } else if (formula instanceof Expr.Negation negation) {
      return new Expr.Negation(replaced(negation.operand(), name));
    } else if (formula instanceof Expr.Call call) {
      return new Expr.Call(
          call.function(), call.parts().stream().map(part -> replaced(part, name)).toList());
    }
    return formula;
  }
}
