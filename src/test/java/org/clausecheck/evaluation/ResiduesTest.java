package org.clausecheck.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.formula.Calculator;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.MathFunction;
import org.clausecheck.formula.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * With any of its operands known beforehand, an operation gives the same bits from the same reads.
 */
class ResiduesTest {
  private static final List<Double> NUMBERS = List.of(0.0, -0.0, 1.0, -2.5, 3.0, 1e308, Double.NaN);
  private static final List<Double> TRUTHS = List.of(0.0, 1.0, Double.NaN);

  private final List<String> reads = new ArrayList<>();

  private Residue operand(String name, double value, boolean known) {
    return known
        ? new Residue.Known(value)
        : scope -> {
          reads.add(name);
          return value;
        };
  }

  private static Expr literal(double number) {
    return new Expr.Literal(number, "");
  }

  private static Double valueOf(Expr formula) {
    return formula.value(Calculator.EMPTY);
  }

  @ParameterizedTest
  @EnumSource
  void anOperator(Operator operator) {
    List<Double> values = operator.isLogical() ? TRUTHS : NUMBERS;
    for (double a : values) {
      for (double b : values) {
        boolean settled = operator.isLogical() ? operator.isSettledBy(a) : Double.isNaN(a);
        for (int known = 0; known < 4; known++) {
          reads.clear();
          Residue joined =
              Residues.binary(
                  operator, operand("a", a, known % 2 == 1), operand("b", b, known > 1));
          assertThat(Double.valueOf(joined.value(null)))
              .as("%s %s %s", a, operator, b)
              .isEqualTo(valueOf(new Expr.Binary(operator, literal(a), literal(b))));
          assertThat(String.join("", reads))
              .isEqualTo((known % 2 == 1 ? "" : "a") + (known > 1 || settled ? "" : "b"));
          assertThat(joined instanceof Residue.Known)
              .isEqualTo(known == 3 || (known == 1 && settled));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFunction(MathFunction function) {
    for (double a : NUMBERS) {
      for (double b : NUMBERS) {
        List<Double> arguments = function.picks() ? List.of(a, b, 2.0) : List.of(a);
        for (int known = 0; known < 1 << arguments.size(); known++) {
          List<Residue> operands = new ArrayList<>();
          for (int i = 0; i < arguments.size(); i++) {
            operands.add(operand("", arguments.get(i), (known >> i & 1) == 1));
          }
          reads.clear();
          assertThat(Double.valueOf(Residues.call(function, operands).value(null)))
              .isEqualTo(
                  valueOf(
                      new Expr.Call(
                          function, arguments.stream().map(ResiduesTest::literal).toList())));
          assertThat(reads).hasSize(arguments.size() - Integer.bitCount(known));
        }
      }
    }
  }

  @Test
  void aChoiceReadsOneBranchOrNone() {
    assertThat(
            TRUTHS.stream()
                .map(
                    holds ->
                        Residues.choice(
                                operand("?", holds, false),
                                operand("then", 5, false),
                                operand("else", 7, false))
                            .value(null)))
        .containsExactly(7.0, 5.0, Double.NaN);
    assertThat(reads).containsExactly("?", "else", "?", "then", "?");
  }
}
