package org.clausecheck.formula;

import java.util.List;
import java.util.Locale;

/**
 * {@code sum_of(i, n, term)}, {@code max_of} and {@code min_of}: the term for i from 1 to n. An
 * empty sum is 0; an empty maximum or minimum is unknown.
 */
public record Series(Fold fold, Variable index, Expr count, Expr term) implements Expr {
  private static final int MOST_TERMS = 1000;

  /** How the terms are joined. */
  public enum Fold {
    SUM_OF,
    MAX_OF,
    MIN_OF;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public double value(Scope scope) {
    double terms = count.value(scope);
    if (!(terms <= MOST_TERMS)) {
      return Double.NaN;
    }
    double result = fold == Fold.SUM_OF ? 0 : Double.NaN;
    for (int i = 1; i <= terms; i++) {
      double next = scope.trial(index, i, term);
      result =
          switch (fold) {
            case SUM_OF -> Numbers.finite(result + next);
            case MAX_OF -> i == 1 ? next : Math.max(result, next);
            case MIN_OF -> i == 1 ? next : Math.min(result, next);
          };
    }
    return result;
  }

  @Override
  public List<Expr> parts() {
    return List.of(count, term);
  }
}
