package org.clausecheck.formula;

import java.util.Optional;
import java.util.function.Supplier;
import org.clausecheck.analysis.Law;
import org.clausecheck.analysis.Section;
import org.jspecify.annotations.Nullable;

/** The values that a formula is evaluated against. NaN stands for a value that is not known. */
public interface Scope {
  /** The value, or NaN. */
  double read(Variable variable);

  /** Whether the user gave the value, as opposed to a default or nothing. */
  boolean given(Variable variable);

  /** The items of a list; empty when none were given. */
  double[] items(Variable variable);

  /** The formula behind a value, if it has one. */
  @Nullable Expr definition(Variable variable);

  /** Gives the variable a trial value until the matching {@link #release}. */
  void hold(Variable variable, double value);

  /** Ends the latest {@link #hold}. */
  void release();

  /** Whether to read on past an unknown operand, so that every missing input is met. */
  boolean exhaustive();

  /** Evaluates the body with one variable held at a trial value. */
  default double trial(Variable variable, double value, Expr body) {
    if (Double.isNaN(value)) {
      return value;
    }
    hold(variable, value);
    try {
      return body.value(this);
    } finally {
      release();
    }
  }

  /** Runs any work with one variable held at a trial value. */
  default <T> T during(Variable variable, double value, Supplier<T> work) {
    hold(variable, value);
    try {
      return work.get();
    } finally {
      release();
    }
  }

  /** A law that a formula makes. It may be kept for as long as all that it read stays the same. */
  default Optional<Law> keep(Expr formula, Supplier<Optional<Law>> maker) {
    return maker.get();
  }

  /**
   * The answer to a question that holds all that it rests on, so that it need be found only once.
   */
  default Optional<Section.Limit> recall(
      Object question, Supplier<Optional<Section.Limit>> answer) {
    return answer.get();
  }
}
