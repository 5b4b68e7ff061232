package org.clausecheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.clausecheck.formula.Calculator;
import org.clausecheck.formula.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sections whose resistance has a closed form. */
class SectionTest {
  @Test
  void aLawFollowsItsCurve() {
    Law law =
        Law.following(strain -> 20 * (1 - Math.pow(Math.max(1 - strain / 0.002, 0), 2)), 0, 0.0035)
            .orElseThrow();
    assertThat(law.stress(0.001)).isCloseTo(15, Offset.offset(1e-3));
    assertThat(law.stress(0.003)).isCloseTo(20, Offset.offset(1e-3));
  }

  @Test
  void aCurveWithNoValueIsNoLaw() {
    assertThat(Law.following(Math::sqrt, -1, 1)).isEmpty();
  }

  /**
   * The parabola-rectangle fills 17/21 of its block, and its resultant lies at 99/238 of the depth.
   */
  @ParameterizedTest
  @ValueSource(doubles = {2e5, 1e6, 2.5e6})
  void plainConcreteCarriesItsBlock(double force) {
    String concrete = "strip(law(x, 0, 0.0035, 20 * (1 - max(1 - x / 0.002, 0)^2)), 300, 0, 600)";
    double depth = force / (17.0 / 21 * 300 * 20);
    assertThat(
            Calculator.evaluate(
                "ultimate("
                    + concrete
                    + ", 300, 0.0035, 0.002, "
                    + Numbers.plain(force)
                    + ", 1, 0)",
                Map.of("x", 0.0)))
        .isCloseTo(force * (300 - 99.0 / 238 * depth), Percentage.withPercentage(0.01));
  }
}
