package org.clausecheck.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Perimeters and sections, against closed formulas. */
class ShapesTest {
  /** Stresses of 10 in any compression and of 500 in any tension make the statics plain. */
  private static final Calculator SCOPE =
      new Calculator(Map.of("x", Double.NaN, "gap", Double.NaN))
          .with("block", "law(x, 0, 0.0035, min(1e9 * x, 10))")
          .with("steel", "law(x, -0.01, 0.01, max(min(1e9 * x, 500), -500))")
          .with("web", "strip(block, 200, 0, 500)")
          .with(
              "beam", "ultimate(web + bar_pair(steel, 400, 450, 50), 250, 0.0035, 0.002, 0, 1, 0)")
          .with("pressed", "ultimate(web, 250, 0.0035, 0.002, 200000, 0, 1)")
          .with("square", "around(400, 400, 400, 0, 0)")
          .with("open", "around(400, 400, 0, 200, 0)");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      around(400, 300, 100, 0, 0)                        | 1400 + 200 * pi
      around(400, 300, 100, 250, 0)                      | 300 + 2 * 450 + 100 * pi
      around(400, 300, 100, 250, 150)                    | 450 + 300 + 50 * pi
      centroid(open, 1)                                  | 400 * 200 / 1200
      centroid(open, 2)                                  | 0
      centroid(min(square, open), 1)                     | 400 * 200 / 1200
      centroid(if(1 > 2, square, open), 1)               | 400 * 200 / 1200
      centroid(around(x, x, 0, x / 2, 0)[x = 600], 1)    | 100
      modulus(square, 1)                                 | 400^2 * 1.5 + 4 * 400 * 200 + 16 * 200^2 + 2 * pi * 200 * 400
      shaded(x, 1, square, 1000, 0, 400, 400)            | 1600 + 800 * pi - 300
      shaded(x, 2, square, 3000 - 2000 * x, 0, 400, 400) | 1600 + 800 * pi - 600
      shaded(x, 0, square, 1000, 0, 400, 400)            | 1600 + 800 * pi
      shaded(x, 1, square, 1000, 0, 0, 400)              | 1600 + 800 * pi
      block                                              | 10
      strip(block, 200, 100, 500)                        | 80000
      disc(block, 400, 200)                              | 40000 * pi
      bar_ring(steel, 900, 200, 150, 6, 0)               | 900
      beam                                               | 200000 * (450 - 50)
      axis_depth(beam)                                   | 100
      axis_angle(beam)                                   | 0
      strain_at(beam, 450, 0)                            | -0.0035 * 3.5
      concrete_force(beam)                               | 200000
      concrete_depth(beam)                               | 50
      concrete_side(beam)                                | 0
      least_moment(beam)                                 | 0
      pressed                                            | 200000 * (100 - 20)
      axis_angle(pressed)                                | 90
      concrete_side(pressed)                             | 80
      concrete_depth(pressed)                            | 250
      strain_at(pressed, 0, 80)                          | 0.00175
      ultimate(web + 0, 250, 0.0035, 0.002, 2e6, 1, 0)   | 0
      ultimate(strip(block, x, 0, 500)[x = 100], 250, 0.0035, 0.002, 100000, 1, 0) | 100000 * 200
      ultimate(disc(block, 400, 200), 200, 0.0035, 0.002, 200000 * pi, 1, 0)       | 10 * 2 * 200^3 / 3
      ultimate(web + bar_frame(steel, 800, 250, 200, 50, 2, 2), 250, 0.0035, 0.002, 500000, 1, 0) | 500000 * 125 + 400000 * 200
      ultimate(web + bar_ring(steel, 800, 250, 200, 4, 0.5), 250, 0.0035, 0.002, 500000, 1, 0)    | 500000 * 125 + 400000 * 200 * cos(45)
      least_moment(ultimate(web + bar_pair(steel, 400, 300, 50), 0, 0.0035, 0.002, -100000, 1, 0))   | 200000 * 300 - 100000 * 475
      """)
  void comesTo(String formula, String closed) {
    double expected = Calculator.evaluate(closed);
    assertThat(Parser.number(formula, SCOPE).value(SCOPE))
        .isCloseTo(expected, Offset.offset(1e-4 * Math.abs(expected) + 1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "around(400, gap, 100, 0, 0)",
        "centroid(1 + square, 1)",
        "centroid(max(open, square), 1)",
        "centroid(gap, 1)",
        "shaded(x, gap, square, 1000, 0, 400, 400)",
        "shaded(x, 1, square, gap, 0, 400, 400)",
        "law(x, 0, 1, gap)",
        "strip(gap, 200, 0, 500)",
        "disc(block, 400, gap)",
        "bar_pair(steel, 400, gap, 50)",
        "ultimate(web, 250, 0.0035, 0.002, gap, 1, 0)",
        "ultimate(web + 1, 250, 0.0035, 0.002, 0, 1, 0)",
        "ultimate(1 + web, 250, 0.0035, 0.002, 0, 1, 0)",
        "ultimate(block, 250, 0.0035, 0.002, 0, 1, 0)",
        "ultimate(strip(10, 200, 0, 500), 250, 0.0035, 0.002, 0, 1, 0)",
        "axis_depth(web)",
        "axis_depth(ultimate(web, 250, 0.0035, 0.002, 2e6, 1, 0))"
      })
  void hasNoValue(String formula) {
    assertThat(Parser.number(formula, SCOPE).value(SCOPE)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      around(400, 300, 100, 0, 0)   | 1400 + 2 * pi * 100
      around(400, 300, 0, 0, 0)     | 1400
      around(0, 0, 100, 0, 0)       | 2 * pi * 100
      centroid(open, 1)             | 66.6667
      """)
  void isSubstitutedAsItsStraightLengthAndItsArcs(String formula, String line) {
    assertThat(Printer.text(Working.of(Parser.number(formula, SCOPE), SCOPE, 1).substituted()))
        .isEqualTo(line);
  }
}
