package org.clausecheck.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * How a formula came to its value.
 *
 * @param formula with symbols; of a table or an {@code if}, only the branch in force
 * @param substituted with numbers, in enough digits for a calculator to give the printed result
 * @param branches what governed in each minimum, maximum, table and search, outermost first
 */
public record Working(Expr formula, Expr substituted, List<String> branches) {
  private static final double AGREEMENT = 2e-5;

  /**
   * Works a formula out.
   *
   * @param unitSize the result's unit in N and mm: the substituted line is divided by it
   */
  public static Working of(Expr formula, Scope scope, double unitSize) {
    double exact = formula.value(scope);
    Expr substituted;
    int digits = Numbers.USUAL_DIGITS;
    do {
      substituted = new Substitution(scope, digits).intoWhole(formula);
      digits += 3;
    } while (digits <= 15
        && Math.abs(substituted.value(scope) - exact) > AGREEMENT * Math.abs(exact));
    if (unitSize != 1 && !(exact == 0 && substituted instanceof Expr.Literal)) {
      substituted =
          unitSize > 1
              ? new Expr.Binary(Operator.OVER, substituted, Expr.Literal.of(unitSize))
              : new Expr.Binary(Operator.TIMES, substituted, Expr.Literal.of(1 / unitSize));
    }
    List<String> branches = new ArrayList<>();
    if (!Double.isNaN(exact)) {
      Branches.collect(formula, scope, branches);
    }
    return new Working(inForce(formula, scope), substituted, List.copyOf(branches));
  }

  private static Expr inForce(Expr formula, Scope scope) {
    if (formula instanceof Expr.Binary binary && !binary.operator().isLogical()) {
      return new Expr.Binary(
          binary.operator(), inForce(binary.left(), scope), inForce(binary.right(), scope));
    } else if (formula instanceof Expr.Call call) {
      return new Expr.Call(
          call.function(), call.parts().stream().map(part -> inForce(part, scope)).toList());
    }
    Rows.Row row = formula instanceof Rows rows ? rows.chosen(scope) : null;
    return row == null ? formula : inForce(row.value(), scope);
  }
}
