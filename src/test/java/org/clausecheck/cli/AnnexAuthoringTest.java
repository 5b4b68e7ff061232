package org.clausecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clausecheck.Fixtures;
import org.clausecheck.WatchedTables;
import org.clausecheck.authoring.AnnexLint;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tools of those who write annexes. */
class AnnexAuthoringTest {
  @TempDir Path folder;

  private Path annex(String body) throws IOException {
    return Files.writeString(
        folder.resolve("X.yaml"), "id: X\nsource: s\n" + body.replace("//", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      C_Rd_c: 1.8 / gamma_c                                                                   | 1 | C_Rd_c:
      v_min: 0.35 * k^1.5 * sqrt(f_ck)                                                        | 1 | v_min:
      A_s_min: 0.013 * b_t * d                                                                | 1 | A_s_min: is 1736 mm2 on the stock light beam
      cot_theta_min: 2.5//  cot_theta_max: 1.0                                                | 1 | the limits are crossed
      k_1: {rows: [{when: d < 400, value: 0.1}, {when: d < 200, value: 0.15}, {value: 0.1}]}  | 1 | the row for 'd < 200' is never reached
      s_l_max: {rows: [{when: V_Ed <= 0.6 * V_Rd_max, value: 200}, {when: V_Ed <= 0.3 * V_Rd_max, value: 300}, {value: 150}]} | 1 | is never reached
      s_l_max: if(V_Ed > 200, 200, 300)                                                       | 1 | in 'V_Ed > 200' the number means 0.2 kN
      s_l_max: if(d > 0.5, 400, 300)                                                          | 1 | in 'd > 0.5' the number means 0.5 mm
      s_l_max: 300 kN                                                                         | 2 | s_l_max is in mm, not in kN
      s_l_max: min(0.75 * max(d, 100), 400 MPa)                                               | 2 | s_l_max is in mm, not in MPa
      s_l_max: if(V_Ed > 20 cm, 200, 300)                                                     | 2 | V_Ed is in kN, not in cm
      s_l_max: min(400, d * 900 kN / max(V_Ed, 900 kN))                                       | 0 | is sound
      s_l_max: {by: d, points: {20 cm: 15 cm, 40 cm: 30 cm}}                                  | 1 | lies outside the table
      gamma_V: 1.4                                                                            | 2 | the annexes that extend EN-2023
      alpha_cc: 0.85//extends: EN-2023                                                        | 1 | reaches only the ties of walls
      k_tc: 1//extends: EN-2023//unknown: {"6.4": {types: [punching]}}                        | 2 | no check of a punching stands in a clause '6.4'
      alpha_cc: {value: 0,85}                                                                 | 2 | write a decimal point
      s_l_max: {value: min(0.75 * d, 300)}                                                    | 2 | put a formula that has a comma in quotes
      A_s_min: {value: 0.013 * b_t * d, note: For tanks}                                      | 0 | is sound
      s_l_max: {rows: [{when: V_Ed <= 200 kN, value: 30 cm}, {when: V_Ed <= 2 MN, value: 0.4 m}, {value: 150}]} | 0 | is sound
      """)
  void lintFindsTheSlip(String parameters, int exitCode, String said) throws IOException {
    Run run = Run.of("annex", "lint", annex("parameters://  " + parameters));
    assertThat(run.out() + run.err()).contains(said, "X.yaml");
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void noShippedAnnexIsInDoubt() {
    Library library = Fixtures.PRODUCT.library();
    assertThat(library.annexes().ids())
        .flatMap(id -> new AnnexLint(library, library.annexes().get(id, Place.whole(id))).doubts())
        .isEmpty();
  }

  @Test
  void aValueMayCarryItsUnit() throws IOException {
    annex("as_recommended: [k_1]//parameters://  s_l_max: if(V_Ed > 160 kN, 20 cm, 0.3 m)");
    assertThat(Run.of("check", Fixtures.BELGRADE, "--annex", "X", "--tables", folder).out())
        .contains("Link spacing fails at 1.250");
    assertThat(Run.of("check", Fixtures.BELGRADE, "--set", "s_l_max=12.5cm").out())
        .contains("Link spacing fails at 2.000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EN", "EN-2023"})
  void aStarterLoadsAsItIsAndWithEveryEntryTakenUp(String parent) throws IOException {
    String starter = Run.of("annex", "new", "X", "--extends", parent).out();
    assertThat(starter)
        .containsSubsequence(
            "#  gamma_Q:", "#  gamma_c:", "#  z_approx:", "#  s_l_max:", "#  f_vlt:");
    Path file = Files.writeString(folder.resolve("X.yaml"), starter);
    assertThat(Run.of("annex", "lint", file).exitCode()).isZero();
    Files.writeString(file, starter.replace("\n#  ", "\n  ").replace("source:\n", "source: s\n"));
    assertThat(Run.of("annex", "diff", parent, "X", "--tables", folder).out())
        .contains("0 differences");
  }

  @Test
  void anAnnexWhoseExampleFailsIsNotServed() throws IOException {
    String body =
        "parameters: {s_l_max: %d}//examples: [{name: n, member: {"
            + Fixtures.BEAM
            + ", V_Ed: 250}, expect: {values: {s_l_max: 30 cm}}}]";
    annex(body.formatted(300));
    WatchedTables watched = new WatchedTables(Fixtures.PRODUCT, folder);
    WatchedTables.State good = watched.state();
    annex(body.formatted(310));
    watched.look();
    assertThat(watched.look()).isTrue();
    assertThat(watched.state().serving()).isSameAs(good.serving());
    assertThat(watched.state().problem()).contains("s_l_max in mm is 310, not 300");
    assertThatThrownBy(() -> new WatchedTables(Fixtures.PRODUCT, folder))
        .hasMessageContaining("its example fails");
  }

  @Test
  void anAnnexOfTheLaterEditionSetsItsValuesAndNoEarlierOne() throws IOException {
    annex("extends: EN-2023//parameters: {k_tc: 1}");
    // 300 * 400.5 * 0.5 * 25 / 1.5 * 2.5 / 7.25 N
    assertThat(Run.of("check", Fixtures.BELGRADE, "--annex", "X", "--tables", folder).out())
        .contains("345.26 kN", "gamma_V", "Our own reading: Lever arm");
    assertThat(Run.of("annex", "lint", annex("extends: EN-2023//parameters: {alpha_cw: 1}")).err())
        .contains("unknown parameter 'alpha_cw'");
  }

  @Test
  void anAnnexThatKnowsAClauseTakesItBack() throws IOException {
    Path slab =
        Files.writeString(
            folder.resolve("slab.txt"),
            "members: [{type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 600, c_2: 600, d: 200, rho_l: 0.01, beta: 1.15, V_Ed: 300}]");
    annex("extends: PL//unknown: {'6.4': false}");
    assertThat(Run.of("check", slab, "--annex", "PL").out())
        .contains("INCOMPLETE", "the values of annex PL for 6.4 are not known");
    assertThat(Run.of("check", slab, "--annex", "X", "--tables", folder).exitCode()).isZero();
  }
}
