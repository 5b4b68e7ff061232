package org.clausecheck.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final Calculator SCOPE =
      new Calculator(
          Map.of(
              "a",
              3.0,
              "b",
              -2.0,
              "near",
              3.0000001,
              "x",
              Double.NaN,
              "gap",
              Double.NaN,
              "legs",
              Double.NaN,
              "side",
              1.0,
              "flag",
              1.0));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1 + 2 * 3 - 4 / 8            | 6.5
      10 - 3 - 2                   | 5
      -a^2                         | -9
      2^3^2                        | 512
      2^-1 + .5 + 1e1              | 11
      min(a, b, 0) + max(a, b)     | 1
      abs(b) + sqrt(16) + cbrt(27) | 9
      ln(exp(2))                   | 2
      floor(0.3 / 0.1) + ceil(2.1) | 6
      ceil(0.1 * 3 / 0.1)          | 3
      sin(30°) + cos(60)           | 1
      tan(60) * cot(30)            | 3
      atan(1) + acot(sqrt(3))      | 75
      if(a > b, 1, gap)            | 1
      if(side == 'top', 1, 2)      | 2
      (x * a)[x = 4]               | 12
      if(flag, 1, 2)[flag = false] | 2
      highest(x, 0, 5, x^2 <= 2)   | 1.41421356237
      highest(x, 0, 1, x^2 <= 2)   | 1
      highest(x, 2, 5, x^2 <= 2)   | 2
      highest(x, 0, 5, floor(x) <= 2.5) | 3
      lowest(x, 0, 5, x^3 >= 8)    | 2
      lowest(x, 0, 1, x^3 >= 8)    | 1
      peak(x, 1, 10, x * (7 - x))  | 3.5
      peak(x, 1, 10, x)            | 10
      peak(x, 1, 10, -x)           | 1
      sum_of(x, count(legs), legs(x)) | 30
      sum_of(x, 0, gap)            | 0
      max_of(x, 3, legs(x))        | 12
      min_of(x, 3, legs(x))        | 8
      """)
  void evaluates(String formula, double expected) {
    Expr parsed = Parser.number(formula, SCOPE);
    assertThat(parsed.value(SCOPE)).isCloseTo(expected, Offset.offset(1e-6));
    assertThat(Parser.number(Printer.text(parsed), SCOPE)).isEqualTo(parsed);
    assertThat(Calculator.evaluate(Printer.text(Working.of(parsed, SCOPE, 1).substituted())))
        .isCloseTo(expected, Offset.offset(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gap + 1",
        "1 / 0",
        "min(1 / 0, 3)",
        "sqrt(b)",
        "gap^0",
        "max(a, gap)",
        "cot(0)",
        "10^400",
        "if(gap > 0, 1, 1)",
        "legs(4)",
        "legs(0)",
        "legs(1.5)",
        "max_of(x, 0, 1)",
        "sum_of(x, 1001, 1)",
        "a[x = gap]",
        "highest(x, 0, gap, x <= 1)",
        "highest(x, 0, 1, gap <= x)",
        "highest(x, -1, 5, sqrt(x) <= 1)",
        "peak(x, 0, 1, gap)"
      })
  void hasNoValue(String formula) {
    assertThat(Parser.number(formula, SCOPE).value(SCOPE)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1.0000000005 <= 1        | 1
      1.000000002 <= 1         | 0
      1.0000000005 > 1         | 0
      -0.9999999995 <= -1      | 1
      1 >= 1.000000002         | 0
      1 < 1.000000002          | 1
      0.1 + 0.2 == 0.3         | 1
      a == b or b == a         | 0
      a != b and b != a        | 1
      a != a                   | 0
      side != 'top' and flag   | 1
      not a < b and true       | 1
      gap <= 1                 | NaN
      1 <= gap                 | NaN
      not gap <= 1             | NaN
      gap > 0 and a > 0        | NaN
      gap > 0 and a < 0        | 0
      gap > 0 or a > 0         | 1
      gap > 0 or a < 0         | NaN
      given(gap) or false      | 0
      """)
  void decidesOnlyWhatIsKnown(String condition, double expected) {
    Expr parsed = Parser.condition(condition, SCOPE);
    assertThat(Double.valueOf(parsed.value(SCOPE))).isEqualTo(Double.valueOf(expected));
    assertThat(Parser.condition(Printer.text(parsed), SCOPE)).isEqualTo(parsed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a - b                    | 3 - (-2)
      b^2 - -a                 | (-2)^2 - (-3)
      a / (a * a) * (a + 1)    | 3 / (3 * 3) * (3 + 1)
      sin(a) * pi              | sin(3°) * pi
      near - a                 | 3.0000001 - 3
      near + a                 | 3 + 3
      max_of(x, 2, legs(x))    | max(8, 12)
      """)
  void substitutesEnoughDigitsAndBrackets(String formula, String expected) {
    assertThat(Printer.text(Working.of(Parser.number(formula, SCOPE), SCOPE, 1).substituted()))
        .isEqualTo(expected);
  }

  @Test
  void convertsTheSubstitutedLineToTheUnitOfItsResult() {
    Expr sum = Parser.number("a + a", SCOPE);
    assertThat(Printer.text(Working.of(sum, SCOPE, 1000).substituted()))
        .isEqualTo("(3 + 3) / 1000");
    assertThat(Printer.text(Working.of(sum, SCOPE, 0.001).substituted()))
        .isEqualTo("(3 + 3) * 1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      2 * min(max(a, b), 300)      | max(a, b) governs over 300 / a governs over b
      max(min(a, 1), 0)            | 1 governs over a
      max(b, 0)                    | 0 governs over b
      if(a > 1, min(a, 1), 2)      | where a > 1 / 1 governs over a
      if(a < 1, 1, 2)              | not so: a < 1
      if(given(a), 1, 2)           | a is given
      if(given(gap), 1, 2)         | gap is not given
      highest(x, 0, a, x <= 9)     | the bound a governs
      highest(x, 0, a, x <= 1)     | found by search, where x <= 1 just holds
      peak(x, 0, a, x * (2 - x))   | found by search, where x * (2 - x) is greatest
      max_of(x, 3, legs(x))        | x = 2 governs
      """)
  void saysWhatGoverned(String formula, String expected) {
    assertThat(String.join(" / ", Working.of(Parser.number(formula, SCOPE), SCOPE, 1).branches()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a +                      | at character 4, found the end
      (a                       | expected ')'
      0,5 * a                  | at character 2, found ','
      min(a)                   | expected ','
      sqrt(a, b)               | expected ')'
      c                        | unknown symbol c
      System.exit(0) | unknown function
      a(1)                     | neither a function nor a list
      a < b                    | is not a number
      a + flag                 | flag is not a number
      side + 1                 | side is not a number
      if(a, 1, 2)              | a is not a condition
      if(side == 'left', 1, 2) | never 'left'
      a[b = 1]                 | b cannot be varied
      a[x = true]              | true is not a number
      highest(x, 0, 1, x < 1)  | one inequality
      peak(x, 0, 1, x < 1)     | is not a number
      1e999                    | too large
      """)
  void refuses(String formula, String cause) {
    assertThatThrownBy(() -> Parser.number(formula, SCOPE))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesFormulasPastTheLimits() {
    assertThat(Calculator.evaluate("1+".repeat(499) + "10")).isEqualTo(509);
    assertThatThrownBy(() -> Calculator.evaluate("1+".repeat(500) + "1"))
        .hasMessageContaining("1000 characters");
    assertThat(Calculator.evaluate("(".repeat(39) + "1" + ")".repeat(39))).isEqualTo(1);
    assertThatThrownBy(() -> Calculator.evaluate("(".repeat(40) + "1" + ")".repeat(40)))
        .hasMessageContaining("40 deep");
  }
}
