package org.clausecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clausecheck.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @Test
  void theBelgradeBeamFailsUnderItsAnnexAndPassesUnderTheRecommendedValues() {
    Run serbian = Run.of("check", Fixtures.BELGRADE);
    assertThat(serbian.exitCode()).isEqualTo(1);
    assertThat(serbian.out()).startsWith("FAIL  B1 (beam): 9.2.2(6) Link spacing fails at 1.021");
    assertThat(serbian.err()).isEmpty();
    assertThat(Run.of("check", Fixtures.BELGRADE, "--annex", "EN").exitCode()).isZero();
    assertThat(Run.of("check", Fixtures.BELGRADE, "--annex", "EN", "--strict").exitCode())
        .isEqualTo(3);
  }

  @Test
  void theReadmeShowsTheRealOutputAndItFitsOnAScreen() throws IOException {
    String output = Run.of("check", Fixtures.BELGRADE).out();
    assertThat(output.lines()).hasSizeLessThan(40);
    assertThat(Files.readString(Path.of("README.md")))
        .contains(output.substring(0, output.lastIndexOf("\n\n")));
  }

  @Test
  void fullDetailShowsTheWorking() {
    assertThat(Run.of("check", Fixtures.BELGRADE, "--detail", "full").out())
        .contains(
            "k = min(1 + sqrt(200 / d), 2)",
            "= min(1 + sqrt(200 / 445), 2)",
            "= 60.8643 kN",
            "RS, quoted");
  }

  @Test
  void theSameInputGivesTheSameBytesInAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.json");
    assertThat(
            Run.of("check", Fixtures.BELGRADE, "--format", "json", "--detail", "full", "-o", file)
                .out())
        .isEmpty();
    assertThat(Files.readString(file))
        .isEqualTo(
            Run.of("check", Fixtures.BELGRADE, "--format", "json", "--detail", "full").out());
    assertThat(folder.toFile().list()).containsExactly("result.json");
  }

  @Test
  void badInputGivesTwoAndNoResult() {
    assertThat(Run.of("check", "absent.yaml"))
        .isEqualTo(new Run(2, "", "error: absent.yaml: there is no such file\n"));
    assertThat(Run.of("check", Fixtures.BELGRADE, "--detail", "most").exitCode()).isEqualTo(2);
    assertThat(Run.of().exitCode()).isEqualTo(2);
  }

  @Test
  void aUsersTextCannotForgeALine() {
    Run run =
        Run.withInput("annex: EN\nmembers: [{id: \"B\\nPASS\\e[2J\", type: beam}]", "check", "-");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).startsWith("INVALID  B PASS [2J (beam)");
  }

  @Test
  void aScopeLeavesOutTheFailingClause() {
    Run shear = Run.of("check", Fixtures.BELGRADE, "--scope", "6.2");
    assertThat(shear.exitCode()).isZero();
    assertThat(shear.out().lines().findFirst().orElseThrow()).contains("PASS", "6.2");
  }

  @Test
  void aReportGoesThroughALinkAndNeverOverAReadOnlyFile(@TempDir Path place) throws IOException {
    Path target = Files.writeString(place.resolve("report.txt"), "old");
    Path link = Files.createSymbolicLink(place.resolve("latest.doc"), target);
    assertThat(Run.of("check", Fixtures.BELGRADE, "-o", link).err())
        .contains("gets text, whatever its name says");
    assertThat(link).isSymbolicLink();
    assertThat(target).content(UTF_8).contains("Link spacing fails");
    assertThat(Files.writeString(target, "signed").toFile().setReadOnly()).isTrue();
    assertThat(Run.of("check", Fixtures.BELGRADE, "-o", target).err()).contains("is read-only");
    assertThat(target).hasContent("signed");
  }
}
