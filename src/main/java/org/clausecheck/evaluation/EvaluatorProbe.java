package org.clausecheck.evaluation;

import java.util.Optional;
import org.clausecheck.formula.Drawn;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Scope;
import org.clausecheck.geometry.Perimeter;
import org.clausecheck.result.Probe;
import org.clausecheck.tables.Symbols;

/** A probe into the evaluator in which a load case was worked. */
public record EvaluatorProbe(Evaluator evaluator, Symbols symbols) implements Probe {
  @Override
  public double at(String symbol, String variable, double trial) {
    try {
      return evaluator.trial(
          symbols.variable(variable), trial, new Expr.Name(symbols.variable(symbol)));
    } catch (OutOfTable outside) {
      return Double.NaN;
    }
  }

  @Override
  public Optional<Scope> scope() {
    return Optional.of(evaluator);
  }

  @Override
  public Optional<Perimeter> shape(String symbol) {
    return Drawn.perimeter(new Expr.Name(symbols.variable(symbol)), evaluator);
  }

  @Override
  public Optional<Perimeter> shapeAt(String symbol, String variable, double trial) {
    return Double.isNaN(trial)
        ? Optional.empty()
        : evaluator.during(symbols.variable(variable), trial, () -> shape(symbol));
  }
}
