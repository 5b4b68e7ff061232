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
    Expr objective = objective();
    return between(from.value(scope), to.value(scope), x -> scope.trial(variable, x, objective));
  }

  /** What is evaluated at each trial: what is to be greatest, or the excess of the inequality. */
  public Expr objective() {
    if (goal == Goal.PEAK) {
      return body;
    }
    Expr.Binary inequality = (Expr.Binary) body;
    return inequality.operator() == Operator.AT_MOST
        ? new Expr.Binary(Operator.MINUS, inequality.left(), inequality.right())
        : new Expr.Binary(Operator.MINUS, inequality.right(), inequality.left());
  }

  /** Searches between two bounds, given the {@link #objective} at any value of the variable. */
  public double between(double low, double high, DoubleUnaryOperator objective) {
    if (Double.isNaN(low) || Double.isNaN(high)) {
      return Double.NaN;
    }
    return switch (goal) {
      case PEAK -> Solver.peak(objective, low, high);
      case HIGHEST -> Solver.edge(objective, low, high);
      case LOWEST -> Solver.edge(objective, high, low);
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(from, to, body);
  }
}
