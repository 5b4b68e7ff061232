package org.clausecheck.formula;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * A value of one variable between two bounds.
 *
 * <ul>
 *   <li>{@code highest(x, from, to, a <= b)}: the highest x at which the inequality holds, given
 *       that it holds below some x and fails above; {@code from} if it holds nowhere.
 *   <li>{@code lowest(x, from, to, a <= b)}: the mirror image; {@code to} if it holds nowhere.
 *   <li>{@code peak(x, from, to, y)}: the x at which y is greatest.
 * </ul>
 */
public record Search(Goal goal, Variable variable, Expr from, Expr to, Expr body) implements Expr {

  /** What is sought. */
  public enum Goal {
    HIGHEST,
    LOWEST,
    PEAK;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public double value(Scope scope) {
    double low = from.value(scope);
    double high = to.value(scope);
    if (Double.isNaN(low) || Double.isNaN(high)) {
      return Double.NaN;
    }
    if (goal == Goal.PEAK) {
      return Solver.peak(x -> scope.trial(variable, x, body), low, high);
    }
    Expr.Binary inequality = (Expr.Binary) body;
    Expr excess =
        inequality.operator() == Operator.AT_MOST
            ? new Expr.Binary(Operator.MINUS, inequality.left(), inequality.right())
            : new Expr.Binary(Operator.MINUS, inequality.right(), inequality.left());
    DoubleUnaryOperator excessAt = x -> scope.trial(variable, x, excess);
    return goal == Goal.HIGHEST
        ? Solver.edge(excessAt, low, high)
        : Solver.edge(excessAt, high, low);
  }

  @Override
  public List<Expr> parts() {
    return List.of(from, to, body);
  }
}
