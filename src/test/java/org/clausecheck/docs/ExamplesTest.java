package org.clausecheck.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.report.Format;
import org.clausecheck.result.Result;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The files in docs/examples give what their comments and the manual say. */
class ExamplesTest {
  private static final Map<String, List<String>> HEADLINES =
      Map.of(
          "belgrade-beam.yaml",
          List.of("FAIL  B1 (beam): 9.2.2(6) Link spacing fails at 1.021"),
          "belgrade-flat-slab.yaml",
          List.of(
              "FAIL  B2 interior (punching): 6.4.5(1) Most that legs can carry fails at 1.001",
              "PASS  B1 edge",
              "PASS  A1 corner"),
          "montenegro-walls.yaml",
          List.of(
              "PASS  unreinforced",
              "142.22 kN",
              "FAIL  confined, tie not counted",
              "282.31 kN",
              "PASS  confined, tie counted",
              "326.8"),
          "span-belgrade.yaml",
          List.of(
              "PASS  B1",
              "V_Ed = 163.1 kN",
              "M_Ed = 203.9 kNm",
              "from 0 to 1567 mm and 3433 to 5000 mm"),
          "six-forces.yaml",
          List.of("PASS  E1", "PASS  W1"),
          "span-rijeka.yaml",
          List.of("INCOMPLETE  G1", "V_Ed = 214.7 kN", "V_Ed_red = 174.9 kN"),
          "span-two-bays.yaml",
          List.of("PASS  P1", "R_2 = 57.31 kN", "M_2 = -28.65 kNm"),
          "span-pbab87.yaml",
          List.of("PASS  POS 1", "V_Ed = 192 kN", "from 0 to 950 mm"),
          "flat-slab.yaml",
          List.of(
              "case corner",
              "1.001 FAIL",
              "V_interior = 737.8 kN",
              "V_edge_x = 268.3 kN",
              "V_corner = 97.56 kN",
              "m_S1_x = 153.7 kNm/m",
              "A_s_S1_x = 1990 mm2/m",
              "A_s_edge_x = 2007 mm2"));

  @TestFactory
  Stream<DynamicTest> eachGivesItsHeadlines() {
    return Arrays.stream(
            Path.of("docs/examples").toFile().list((folder, name) -> name.endsWith(".yaml")))
        .sorted()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      Result result =
                          Fixtures.PRODUCT.verify(
                              Source.of(Path.of("docs/examples", name)),
                              Request.USUAL.withOptions(
                                  Options.USUAL.withWorking(Options.Worked.GOVERNING)));
                      assertThat(Fixtures.text(result, Format.TEXT).replaceAll("\n +", " "))
                          .contains(HEADLINES.get(name));
                    }));
  }
}
