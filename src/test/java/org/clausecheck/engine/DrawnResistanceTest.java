package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Percentage;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.input.Source;
import org.clausecheck.result.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The resistance that the figure of a span or a beam draws, against model-computed values in kN.
 */
class DrawnResistanceTest {
  private static void draws(String member, double expected) {
    assertThat(
            Fixtures.member(member + ", spans: 6000, g_k: 40")
                    .overview()
                    .stations()
                    .get(0)
                    .resistance()
                / 1000)
        .isCloseTo(expected, Percentage.withPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "none, 95.539",
    "null, 95.539",
    "Ø10/200, 422.578",
    "Ø12/75, 540.745",
    "Ø6/600, 95.539"
  })
  void concreteLinksOrStruts(String links, double expected) {
    draws(
        "type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, cot_theta: 2.5, links: "
            + links,
        expected);
  }

  @ParameterizedTest
  @CsvSource({
    "none, 2.5, 95.539",
    "null, 2.5, 95.539",
    "Ø10/200, 2.5, 422.578",
    "Ø12/75, 2.5, 540.745",
    "Ø6/600, 2.5, 95.539",
    "Ø12/75, null, 772.371",
    "Ø6/600, null, 95.539"
  })
  void alongABeamWithStations(String links, String angle, double expected) {
    String beam =
        Fixtures.BEAM.replace("Ø10/200", links)
            + ", cot_theta: "
            + angle
            + ", cases: [{x: 0, V_Ed: 50}, {x: 1000, V_Ed: 40}]";
    Result result =
        Fixtures.PRODUCT.verify(
            Source.of("beam.yaml", "annex: EN\nmembers: [{" + beam + "}]"),
            Request.USUAL.withOptions(Options.USUAL.withWorking(Options.Worked.GOVERNING)));
    assertThat(result.members().get(0).overview().plots().get("shear resistance"))
        .hasSize(2)
        .allSatisfy(
            point ->
                assertThat(point.y() / 1000).isCloseTo(expected, Percentage.withPercentage(0.05)));
  }

  /**
   * 119.25 kN for each MPa of tau_r + tau_u / 1.5, of tau_u beyond 3 tau_r, and of 5 tau_r at most.
   */
  @ParameterizedTest
  @CsvSource({"Ø8/200, 195.113", "Ø12/105, 411.03", "Ø14/80, 655.875"})
  void theThreeRangesOfPbab87(String links, double expected) {
    draws(
        "type: span-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, links: " + links,
        expected);
  }
}
