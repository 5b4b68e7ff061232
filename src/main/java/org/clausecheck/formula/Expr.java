package org.clausecheck.formula;

import java.util.List;

/**
 * A parsed formula. A condition evaluates to 1 or 0. Anything that rests on an unknown value, or
 * has no finite result, evaluates to NaN, and NaN is never true.
 */
public sealed interface Expr
    permits Expr.Literal,
        Expr.Word,
        Expr.Name,
        Expr.Negation,
        Expr.Not,
        Expr.Binary,
        Expr.Call,
        Expr.Given,
        Expr.Count,
        Expr.Item,
        Expr.At,
        Rows,
        Grid,
        Search,
        Series,
        Drawn,
        Sectional {

  /** Evaluates the formula. */
  double value(Scope scope);

  /** The formulas directly inside this one. */
  default List<Expr> parts() {
    return List.of();
  }

  /** Whether this is true or false, as opposed to a number. */
  default boolean isCondition() {
    return false;
  }

  /** A number, with the digits in which it is printed. */
  record Literal(double number, String text) implements Expr {
    public static Literal of(double number) {
      return new Literal(number, Numbers.significant(number, Numbers.ALL_DIGITS));
    }

    @Override
    public double value(Scope scope) {
      return number;
    }
  }

  /** One of a variable's words, or true or false. */
  record Word(int index, String text, boolean isCondition) implements Expr {
    public static Word flag(boolean set) {
      return new Word(set ? 1 : 0, String.valueOf(set), true);
    }

    @Override
    public double value(Scope scope) {
      return index;
    }
  }

  /** A variable's value. */
  record Name(Variable variable) implements Expr {
    @Override
    public double value(Scope scope) {
      return scope.read(variable);
    }

    @Override
    public boolean isCondition() {
      return variable.sort() == Variable.Sort.FLAG;
    }
  }

  /** {@code -x}. */
  record Negation(Expr operand) implements Expr {
    @Override
    public double value(Scope scope) {
      return 0 - operand.value(scope);
    }

    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }
  }

  /** {@code not x}. The opposite of unknown is unknown. */
  record Not(Expr operand) implements Expr {
    @Override
    public double value(Scope scope) {
      return 1 - operand.value(scope);
    }

    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }

    @Override
    public boolean isCondition() {
      return true;
    }
  }

  /** Two operands and an operator. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {
    @Override
    public double value(Scope scope) {
      double first = left.value(scope);
      if (operator.isLogical()) {
        return operator.isSettledBy(first) ? first : operator.apply(first, right.value(scope));
      }
      if (Double.isNaN(first) && !scope.exhaustive()) {
        return first;
      }
      return operator.apply(first, right.value(scope));
    }

    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }

    @Override
    public boolean isCondition() {
      return operator.isLogical() || operator.isComparison();
    }
  }

  /** A pure function of numbers. */
  record Call(MathFunction function, List<Expr> parts) implements Expr {
    @Override
    public double value(Scope scope) {
      double result = parts.get(0).value(scope);
      if (!function.picks()) {
        return function.apply(result);
      }
      for (int i = 1; i < parts.size(); i++) {
        result = function.pick(result, parts.get(i).value(scope));
      }
      return result;
    }
  }

  /** {@code given(x)}. */
  record Given(Variable variable) implements Expr {
    @Override
    public double value(Scope scope) {
      return scope.given(variable) ? 1 : 0;
    }

    @Override
    public boolean isCondition() {
      return true;
    }
  }

  /** {@code count(list)}. */
  record Count(Variable list) implements Expr {
    @Override
    public double value(Scope scope) {
      return scope.items(list).length;
    }
  }

  /** {@code list(i)}, counted from 1. */
  record Item(Variable list, Expr index) implements Expr {
    @Override
    public double value(Scope scope) {
      double[] items = scope.items(list);
      double position = index.value(scope);
      boolean inside = position >= 1 && position <= items.length && position == Math.rint(position);
      double item = inside ? items[(int) position - 1] : Double.NaN;
      // Reading the list itself tells the scope which input is wanting.
      return Double.isNaN(item) ? item + scope.read(list) : item;
    }

    @Override
    public List<Expr> parts() {
      return List.of(index);
    }
  }

  /** {@code body[variable = trial]}: what the body would be at another value of the variable. */
  record At(Expr body, Variable variable, Expr trial) implements Expr {
    @Override
    public double value(Scope scope) {
      return scope.trial(variable, trial.value(scope), body);
    }

    @Override
    public List<Expr> parts() {
      return List.of(body, trial);
    }

    @Override
    public boolean isCondition() {
      return body.isCondition();
    }
  }
}
