package org.clausecheck.formula;

import java.util.function.DoubleUnaryOperator;

/** Searches along one axis. Each answers NaN as soon as the function does. */
final class Solver {
  private static final int MOST_STEPS = 400;
  private static final double PRECISION = 1e-12;
  private static final int SCAN_STEPS = 64;
  private static final int GOLDEN_STEPS = 40;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private Solver() {}

  /**
   * The point nearest to {@code wanted} at which the excess is not positive, or {@code fallback}.
   * The answer always lies on the side that holds, also across a step in the function.
   */
  static double edge(DoubleUnaryOperator excess, double fallback, double wanted) {
    double bad = wanted;
    double atBad = excess.applyAsDouble(bad);
    if (!(atBad > 0)) {
      return Double.isNaN(atBad) ? atBad : wanted;
    }
    double good = fallback;
    double atGood = excess.applyAsDouble(good);
    if (!(atGood <= 0)) {
      return Double.isNaN(atGood) ? atGood : fallback;
    }
    // False position after Anderson and Björck; every eighth step bisects, so none stalls.
    int side = 0;
    for (int step = 1; step <= MOST_STEPS; step++) {
      double width = bad - good;
      double least = PRECISION * Math.max(Math.abs(good), Math.abs(bad));
      if (Math.abs(width) <= 2 * least) {
        break;
      }
      double share = step % 8 == 0 ? 0.5 : atGood / (atGood - atBad);
      double margin = least / Math.abs(width);
      double x = good + width * Math.min(Math.max(share, margin), 1 - margin);
      double atX = excess.applyAsDouble(x);
      if (Double.isNaN(atX)) {
        return atX;
      }
      if (atX <= 0) {
        atBad *= side < 0 ? damping(atX, atGood) : 1;
        good = x;
        atGood = atX;
        side = -1;
      } else {
        atGood *= side > 0 ? damping(atX, atBad) : 1;
        bad = x;
        atBad = atX;
        side = 1;
      }
    }
    return good;
  }

  /** For the end that has stayed twice, from the last two values at the other. */
  private static double damping(double now, double before) {
    double factor = 1 - now / before;
    return factor > 0 && factor <= 1 ? factor : 0.5;
  }

  /** Where the function is greatest: a scan, then a golden-section search around its best point. */
  static double peak(DoubleUnaryOperator function, double from, double to) {
    double step = (to - from) / SCAN_STEPS;
    double best = from;
    double atBest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= SCAN_STEPS; i++) {
      double x = i == SCAN_STEPS ? to : from + i * step;
      double atX = function.applyAsDouble(x);
      if (Double.isNaN(atX)) {
        return atX;
      }
      if (atX > atBest) {
        best = x;
        atBest = atX;
      }
    }
    double low = Math.max(from, best - step);
    double high = Math.min(to, best + step);
    for (int i = 0; i < GOLDEN_STEPS; i++) {
      double left = high - GOLDEN * (high - low);
      double right = low + GOLDEN * (high - low);
      if (function.applyAsDouble(left) < function.applyAsDouble(right)) {
        low = left;
      } else {
        high = right;
      }
    }
    double refined = (low + high) / 2;
    return function.applyAsDouble(refined) > atBest ? refined : best;
  }
}
