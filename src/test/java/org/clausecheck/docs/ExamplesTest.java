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
import org.clausecheck.result.Detail;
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
              "326.8"));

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
                              Request.USUAL.withOptions(Options.USUAL.withDetail(Detail.FULL)));
                      assertThat(Fixtures.text(result, Format.TEXT)).contains(HEADLINES.get(name));
                    }));
  }
}
