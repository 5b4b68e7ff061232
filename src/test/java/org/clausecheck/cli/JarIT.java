package org.clausecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clausecheck.Fixtures;
import org.clausecheck.engine.WorkedExamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar away from the checkout. */
class JarIT {
  @Test
  void checksABeamAndPrintsNothingElse(@TempDir Path folder)
      throws IOException, InterruptedException {
    Files.copy(Path.of("target/clausecheck.jar"), folder.resolve("clausecheck.jar"));
    Process process =
        new ProcessBuilder(
                Fixtures.JAVA,
                "-jar",
                "clausecheck.jar",
                "check",
                Fixtures.BELGRADE.toAbsolutePath().toString(),
                "--format",
                "json")
            .directory(folder.toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    JsonNode result = new ObjectMapper().readTree(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(result.at("/members/0/governing/clause").asText()).isEqualTo("9.2.2(6)");
    assertThat(folder.resolve("err")).isEmptyFile();
  }

  @Test
  void holdsEveryWorkedExampleAndAgreesWithEach() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Fixtures.JAVA, "-jar", "target/clausecheck.jar", "self-test")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .startsWith("PASS: " + WorkedExamples.all().size() + " of ");
    assertThat(process.waitFor()).isZero();
  }
}
