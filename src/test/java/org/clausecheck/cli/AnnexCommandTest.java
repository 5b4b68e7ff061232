package org.clausecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clausecheck.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnexCommandTest {
  private static final Path TABLES = Path.of("docs/examples/annexes");
  private static final Path RULES = Path.of("docs/examples/rules");

  @TempDir Path folder;

  private Run lint(String body) throws IOException {
    return Run.of(
        "annex",
        "lint",
        Files.writeString(folder.resolve("X.yaml"), "id: X\n" + body.replace("//", "\n")));
  }

  @Test
  void anAnnexFromAFolderIsUsedWithoutARebuild() {
    assertThat(Run.of("check", Fixtures.BELGRADE, "--annex", "ACME", "--tables", TABLES).out())
        .contains("Link spacing fails at 1.250");
    assertThat(Run.of("annex", "list", "--tables", TABLES).out())
        .containsPattern("ACME +RS +Acme house rules");
    assertThat(Run.of("annex", "show", "ACME", "--tables", TABLES).out())
        .contains(
            "alpha_cc = 1.0\n    ACME, stated: Design manual 3.2",
            "k_max = 1.5\n    RS, quoted",
            "EN, assumed");
    Run lint = Run.of("annex", "lint", TABLES.resolve("ACME.yaml"));
    assertThat(lint.exitCode()).isZero();
    assertThat(lint.out())
        .containsPattern("s_l_max +light beam +250 mm +333.8 mm")
        .endsWith(TABLES.resolve("ACME.yaml") + ": annex ACME is sound; examples run: 1\n");
  }

  @Test
  void aFileReplacesAShippedAnnexAndChangesTheFingerprint() throws IOException {
    Files.writeString(
        folder.resolve("mine.yml"),
        "id: RS\nparameters: {s_l_max: {value: 250, source: Amendment 1}}");
    Run replaced = Run.of("check", Fixtures.BELGRADE, "--tables", folder);
    assertThat(replaced.exitCode()).isZero();
    assertThat(Run.of("check", Fixtures.BELGRADE).out())
        .doesNotContain(replaced.out().replaceAll("(?s).*(sha256:\\w+).*", "$1"));
  }

  @Test
  void diffShowsOnlyWhatDiffers() {
    assertThat(Run.of("annex", "diff", "EN", "RS").out())
        .contains("alpha_cc\n  EN: 1.0 (standard)\n  RS: 0.85 (quoted)", "s_l_max")
        .doesNotContain("k_max");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      parameters://  alpha_c: {value: 1, source: s}                  | line 3: unknown parameter 'alpha_c'; did you mean
      parameters://  k_1: {value: 0.1 * dd, source: s}               | line 3: '0.1 * dd': unknown symbol 'dd'
      parameters://  k_1: {value: 0.1}                               | line 3: k_1 has no source
      parameters://  k_1: {value: V_Rd_c / V, source: s}             | line 3: a cycle
      parameters://  k_1: {value: 15, source: s}                     | line 3: k_1 = 15 is outside its range
      source: s//parameters://  k_1://    rows: [{when: d < 200, value: 0.1}, {when: d > 200, value: 0.2}] | line 5: the rows of k_1 leave a gap
      source: s//parameters://  k_1: {rows: [{value: 0.1}, {value: 0.2}]}      | line 4: this row is never reached
      source: s//parameters://  k_1: {by: situation, values: {persistent: 0.1}} | line 4: the values of k_1 leave a gap
      source: s//parameters://  k_1: {by: d, points: {300: 0.1, 200: 0.2}}     | line 4: the points of a table must rise
      source: s//symbols://  spare: {means: m, value: nonsense}       | line 4: no formula uses spare
      source: s//symbols://  k: {means: m, value: 1}                  | line 4: k is already a symbol
      source: s//checks://  shear-link: {off: why}                    | line 4: unknown check 'shear-link'
      source: s//checks://  mine: {title: t, types: [beam], clause: 1, kind: detailing, require: b_w} | line 4: 'b_w': b_w is not a condition
      extends: X                                                      | line 2: annexes extend each other in a cycle
      extends: ZZ                                                     | line 2: unknown annex 'ZZ'
      """)
  void lintNamesFileAndLine(String body, String cause) throws IOException {
    Run run = lint(body);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("X.yaml, " + cause);
  }

  @Test
  void lintGivesAllProblemsAtOnceAndAcceptsRowsThatMeet() throws IOException {
    assertThat(
            lint("parameters://  k_9: 1//  k_1: 0.1//  v_min: {value: dd, source: s}")
                .err()
                .lines())
        .hasSize(3);
    assertThat(
            lint("source: s//parameters://  k_1: {rows: [{when: d <= 200, value: 0.1}, {when: d > 200, value: 0.2}]}")
                .exitCode())
        .isZero();
  }

  @Test
  void lintRunsTheExamples() throws IOException {
    Run run =
        lint(
            "examples://  - {name: n, member: {"
                + Fixtures.BEAM
                + ", V_Ed: 250}, expect: {values: {s_l_max: 300}}}");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("X.yaml, line 3: n: s_l_max in mm is 412.5, not 300");
  }

  @Test
  void switchingEveryResistanceOffGivesNoPass() throws IOException {
    Files.writeString(
        folder.resolve("X.yaml"),
        "id: X\nsource: s\nchecks: {shear-links: {off: a}, shear-strut: {off: b}, tension-chord: {off: c}}");
    assertThat(Run.of("check", Fixtures.BELGRADE, "--annex", "X", "--tables", folder).exitCode())
        .isEqualTo(3);
  }

  @Test
  void compareNamesTheCause() {
    assertThat(Run.of("compare", Fixtures.BELGRADE, "--annex", "EN", "--annex", "RS").out())
        .contains("for 1 of 1 member", "B1, because of s_l_max\n");
    assertThat(Run.of("compare", Fixtures.BELGRADE, "--annex", "EN", "--annex", "UK").out())
        .contains("for 0 of 1 member");
    assertThat(Run.of("compare", Fixtures.BELGRADE, "--annex", "EN").exitCode()).isEqualTo(2);
  }

  @Test
  void compareFindsCausesThatActOnlyTogether() throws IOException {
    // The links stand at 0.932: each of these takes 5 % off them.
    Files.writeString(
        folder.resolve("X.yaml"),
        "id: X\nsource: s\nparameters: {gamma_s: 1.21, cot_theta_max: 2.375, k_1: 0.1}");
    assertThat(
            Run.of(
                    "compare",
                    Fixtures.BELGRADE,
                    "--annex",
                    "EN",
                    "--annex",
                    "X",
                    "--tables",
                    folder)
                .out())
        .contains("because of gamma_s, cot_theta_max\n");
  }

  @Test
  void aFirmsOwnRuleJoinsTheShippedOnes() {
    assertThat(Run.of("check", Fixtures.BELGRADE, "--rules", RULES).out())
        .containsPattern("Acme design manual 7.1 +Slender web +500 mm +1200 mm +0.417");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      4 * b_w   | 4 * b_x    | line 9: unknown symbol 'b_x'
      "beam" )  | "beam"     | line 8: does not compile
      $m.require | $m.requir | line 9: does not compile
      Member(   | Membr(     | line 5: does not compile
      """)
  void aFaultInAFirmsRuleNamesFileAndLine(String right, String wrong, String cause)
      throws IOException {
    Files.copy(RULES.resolve("slender-webs.yaml"), folder.resolve("own.yaml"));
    Files.writeString(
        folder.resolve("own.drl"),
        Files.readString(RULES.resolve("slender-webs.drl")).replace(right, wrong));
    Run run = Run.of("check", Fixtures.BELGRADE, "--rules", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("own.drl, " + cause);
  }
}
