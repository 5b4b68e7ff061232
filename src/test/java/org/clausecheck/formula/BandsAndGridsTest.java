package org.clausecheck.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two kinds of table. */
class BandsAndGridsTest {
  private static final Expr X = Parser.number("x", at(0));

  private static final Grid LINE =
      new Grid(X, List.of(point(100, 2), point(300, 6), point(400, 5)), "d", "k");

  private static final Rows BANDS =
      new Rows(
          List.of(
              new Rows.Row(Parser.condition("x < 1", at(0)), Expr.Literal.of(10), null),
              new Rows.Row(Parser.condition("x < 2", at(0)), Expr.Literal.of(20), null),
              new Rows.Row(
                  Parser.condition("x > 9", at(0)),
                  Expr.Literal.of(Double.NaN),
                  new Rows.Outside("d", "is too deep")),
              new Rows.Row(null, Expr.Literal.of(30), null)));

  private static Calculator at(double x) {
    return new Calculator(Map.of("x", x));
  }

  private static Grid.Point point(double at, double value) {
    return new Grid.Point(at, Expr.Literal.of(value));
  }

  @ParameterizedTest
  @CsvSource({
    "100, 2, read from",
    "150, 3, interpolated in",
    "300, 6, read from",
    "350, 5.5, interpolated in",
    "400, 5, read from"
  })
  void aGridIsReadOrInterpolated(double x, double expected, String how) {
    Working working = Working.of(LINE, at(x), 1);
    assertThat(LINE.value(at(x))).isEqualTo(expected);
    assertThat(Calculator.evaluate(Printer.text(working.substituted()))).isEqualTo(expected);
    assertThat(working.branches()).containsExactly(how + " the table of k");
  }

  @ParameterizedTest
  @CsvSource({"99", "401"})
  void aGridIsNeverExtrapolated(int x) {
    assertThatThrownBy(() -> LINE.value(at(x)))
        .isInstanceOfSatisfying(
            OutOfTable.class, outside -> assertThat(outside.field()).isEqualTo("d"))
        .hasMessage(x + " lies outside the table of k, which runs from 100 to 400 here");
  }

  @Test
  void aGridIsPrintedWithItsArguments() {
    Grid both =
        new Grid(
            Parser.number("2 * x", at(0)),
            List.of(new Grid.Point(0, LINE), new Grid.Point(1, LINE)),
            "d",
            "k");
    assertThat(Printer.text(LINE)).isEqualTo("table(x)");
    assertThat(Printer.text(both)).isEqualTo("table(2 * x, x)");
    assertThat(LINE.parts()).map(Printer::text).containsExactly("x", "2", "6", "5");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 10, 'x < 1; 10'",
    "1, 20, 'x < 1; x < 2; 20'",
    "5, 30, 'x < 1; x < 2; x > 9; 30'",
    "NaN, NaN, x < 1"
  })
  void theFirstBandThatHoldsGivesTheValue(double x, Double expected, String read) {
    assertThat(Double.valueOf(BANDS.value(at(x)))).isEqualTo(expected);
    assertThat(BANDS.inForce(at(x))).map(Printer::text).containsExactly(read.split("; "));
  }

  @Test
  void aBandMayRefuse() {
    assertThatThrownBy(() -> BANDS.value(at(10))).hasMessage("is too deep");
  }

  @Test
  void anUnknownArgumentGivesNoValue() {
    assertThat(LINE.value(at(Double.NaN))).isNaN();
  }
}
