package org.clausecheck.result;

import java.util.Optional;
import org.clausecheck.formula.Scope;
import org.clausecheck.geometry.Perimeter;

/** Asks a worked load case for more than its values, so that a figure shows what was checked. */
public interface Probe {
  /**
   * A value in N and mm, as it would be with a variable held at a trial value; NaN if it has none.
   */
  double at(String symbol, String variable, double trial);

  /** Evaluates any formula in this case, where that can be done. */
  default Optional<Scope> scope() {
    return Optional.empty();
  }

  /** The shape whose length a value is. */
  Optional<Perimeter> shape(String symbol);

  /** That shape, with a variable held at a trial value. */
  Optional<Perimeter> shapeAt(String symbol, String variable, double trial);
}
