package org.clausecheck.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The searches are exact, stay within their bounds, and need few trials. */
class SolverTest {
  private final List<Double> trials = new ArrayList<>();

  private DoubleUnaryOperator counted(String formula) {
    return x -> {
      trials.add(x);
      return Calculator.evaluate(formula, Map.of("x", x));
    };
  }

  /** Halving would need some 40 trials for twelve digits. */
  @ParameterizedTest
  @CsvSource({
    "2 * x - 3,      0, 5, 1.5,     6",
    "x^2 - 2,        0, 5, sqrt(2), 14",
    "2 - x^2,        5, 0, sqrt(2), 14",
    "sqrt(x) - 0.5,  0, 9, 0.25,    14",
    "exp(x) - 20,    1, 6, ln(20),  16",
    "1 - 3 / x,      1, 9, 3,       14",
    "x^2 - 2,       -1, -5, -sqrt(2), 14",
    "x - 5,          0, 5, 5,       1",
    "x + 1,          0, 5, 0,       2"
  })
  void findsAnEdgeOnTheSideThatHolds(
      String excess, double fallback, double wanted, String root, int mostTrials) {
    double found = Solver.edge(counted(excess), fallback, wanted);
    assertThat(found).isCloseTo(Calculator.evaluate(root), Offset.offset(1e-11));
    assertThat(trials)
        .hasSizeLessThanOrEqualTo(mostTrials)
        .allMatch(x -> (x - fallback) * (x - wanted) <= 0);
    assertThat(found == fallback || counted(excess).applyAsDouble(found) <= 0).isTrue();
  }

  @Test
  void findsTheFarEndOfALevelStretch() {
    assertThat(Solver.edge(counted("max(x - 2, 0)"), 0, 5)).isCloseTo(2, Offset.offset(1e-10));
  }

  @Test
  void hasNoAnswerWhereTheFunctionHasNoneOnTheWay() {
    assertThat(Solver.edge(counted("x - 2 + 0 * sqrt(abs(x - 2) - 1)"), 0, 5)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "-abs(x - 3.3), 3.3",
    "-abs(x - 3.25), 3.25",
    "-abs(x - 1.01), 1.01",
    "-abs(x - 9.99), 9.99",
    "x, 10",
    "-x, 1",
    "2, 1",
    "sin(90 * x) + x / 100, 9.00405"
  })
  void findsTheFirstOfTheGreatestValues(String function, double where) {
    assertThat(Solver.peak(counted(function), 1, 10)).isCloseTo(where, Offset.offset(1e-5));
    assertThat(trials).allMatch(x -> x >= 1 && x <= 10);
  }
}
