package org.clausecheck.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Puts numbers in place of symbols, leaving only what a calculator can do. */
final class Substitution {
  private final Scope scope;
  private final int digits;

  Substitution(Scope scope, int digits) {
    this.scope = scope;
    this.digits = digits;
  }

  /**
   * As {@link #into}, but a formula that is one symbol at a trial value shows that symbol's own.
   */
  Expr intoWhole(Expr formula) {
    if (formula instanceof Expr.At at && at.body() instanceof Expr.Name name) {
      Expr definition = scope.definition(name.variable());
      if (definition != null && !name.variable().equals(at.variable())) {
        return into(new Expr.At(definition, at.variable(), at.trial()));
      }
    }
    return into(formula);
  }

  private Expr into(Expr formula) {
    if (formula instanceof Expr.Literal || formula instanceof Expr.Word) {
      return formula;
    } else if (formula instanceof Expr.Negation negation) {
      return new Expr.Negation(into(negation.operand()));
    } else if (formula instanceof Expr.Not not) {
      return new Expr.Not(into(not.operand()));
    } else if (formula instanceof Expr.Binary binary) {
      boolean settled =
          binary.operator().isLogical()
              && binary.operator().isSettledBy(binary.left().value(scope));
      return settled
          ? into(binary.left())
          : new Expr.Binary(binary.operator(), into(binary.left()), into(binary.right()));
    } else if (formula instanceof Expr.Call call) {
      return new Expr.Call(
          call.function(),
          call.parts().stream().map(part -> argument(call.function(), into(part))).toList());
    }
    double value = formula.value(scope);
    if (Double.isNaN(value)) {
      return Expr.Literal.of(value);
    } else if (formula instanceof Expr.At at) {
      return scope.during(at.variable(), at.trial().value(scope), () -> into(at.body()));
    } else if (formula instanceof Rows rows) {
      return into(requireNonNull(rows.chosen(scope)).value());
    } else if (formula instanceof Grid grid) {
      return into(grid.line(scope));
    } else if (formula instanceof Series series) {
      return terms(series);
    } else if (formula.isCondition()) {
      return Expr.Word.flag(value == 1);
    } else if (formula instanceof Expr.Name name && name.variable().sort() == Variable.Sort.WORD) {
      return new Expr.Word((int) value, name.variable().words().get((int) value), false);
    }
    BigDecimal rounded = Numbers.rounded(value, digits);
    return new Expr.Literal(rounded.doubleValue(), rounded.toPlainString());
  }

  private Expr terms(Series series) {
    List<Expr> terms =
        IntStream.rangeClosed(1, (int) series.count().value(scope))
            .mapToObj(i -> scope.during(series.index(), i, () -> into(series.term())))
            .toList();
    if (series.fold() == Series.Fold.SUM_OF || terms.size() == 1) {
      return terms.stream()
          .reduce((sum, term) -> new Expr.Binary(Operator.PLUS, sum, term))
          .orElse(Expr.Literal.of(0));
    }
    return new Expr.Call(
        series.fold() == Series.Fold.MAX_OF ? MathFunction.MAX : MathFunction.MIN, terms);
  }

  private static Expr argument(MathFunction function, Expr argument) {
    return function.takesAngle()
            && argument instanceof Expr.Literal angle
            && !angle.text().matches(".*[°i]")
        ? new Expr.Literal(angle.number(), angle.text() + "°")
        : argument;
  }
}
