package org.clausecheck.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.clausecheck.geometry.Perimeter;
import org.clausecheck.geometry.Piece;

/** Puts numbers in place of symbols, leaving only what a calculator can do. */
final class Substitution {
  private final Scope scope;
  private final int digits;
  private final Set<Variable> tried = new HashSet<>();
  private final Set<Variable> unchanged = new HashSet<>();

  Substitution(Scope scope, int digits) {
    this.scope = scope;
    this.digits = digits;
  }

  /**
   * Substitutes a whole formula. Where that is a value at a trial, the symbols that change with the
   * trial are reported nowhere else, so their own formulas are written out.
   */
  Expr intoWhole(Expr formula) {
    for (Expr body = formula; body instanceof Expr.At at; body = at.body()) {
      tried.add(at.variable());
    }
    return into(formula);
  }

  /** What does not change need not be walked again; what does may have been left half walked. */
  private boolean changesWithTrial(Expr formula) {
    Set<Variable> met = new HashSet<>();
    boolean changes = changesWithTrial(formula, met);
    if (!changes) {
      unchanged.addAll(met);
    }
    return changes;
  }

  private boolean changesWithTrial(Expr formula, Set<Variable> met) {
    if (formula instanceof Expr.Name name) {
      Expr definition = scope.definition(name.variable());
      return tried.contains(name.variable())
          || (definition != null
              && !unchanged.contains(name.variable())
              && met.add(name.variable())
              && changesWithTrial(definition, met));
    }
    for (Expr part : formula.parts()) {
      if (changesWithTrial(part, met)) {
        return true;
      }
    }
    return false;
  }

  /** A perimeter as its straight length and its arcs. */
  private Expr lengths(Perimeter perimeter) {
    double straight = 0;
    double sweep = 0;
    double radius = 0;
    for (Piece piece : perimeter.pieces()) {
      if (piece instanceof Piece.Arc arc) {
        sweep += arc.sweep();
        radius = arc.radius();
      } else {
        straight += piece.length();
      }
    }
    Expr turns =
        new Expr.Binary(Operator.TIMES, number(sweep / Math.PI), new Expr.Literal(Math.PI, "pi"));
    Expr arcs = new Expr.Binary(Operator.TIMES, turns, number(radius));
    return sweep == 0
        ? number(straight)
        : straight == 0 ? arcs : new Expr.Binary(Operator.PLUS, number(straight), arcs);
  }

  private Expr number(double value) {
    BigDecimal rounded = Numbers.rounded(value, digits);
    return new Expr.Literal(rounded.doubleValue(), rounded.toPlainString());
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
    } else if (formula instanceof Drawn drawn) {
      return Drawn.perimeter(drawn, scope).map(this::lengths).orElseGet(() -> number(value));
    } else if (formula.isCondition()) {
      return Expr.Word.flag(value == 1);
    } else if (formula instanceof Expr.Name name && name.variable().sort() == Variable.Sort.WORD) {
      return new Expr.Word((int) value, name.variable().words().get((int) value), false);
    }
    Expr own =
        formula instanceof Expr.Name name && !tried.isEmpty() && !tried.contains(name.variable())
            ? scope.definition(name.variable())
            : null;
    return own != null && changesWithTrial(own) ? into(own) : number(value);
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
