package org.clausecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import org.clausecheck.Fixtures;
import org.clausecheck.tables.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfTestCommandTest {
  // The greatest spacing is 0.75 * 550 mm.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "412.5 | 0 | PASS: 1 of 1",
        "400 | 1 | a.yaml, line 1: n: s_l_max in mm is 412.5, not 400",
        "'' | 1 | FAIL: 0 of 0"
      })
  void theRecordPassesOnlyIfExamplesRanAndAgreed(String spacing, int exitCode, String said)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SelfTestCommand command = new SelfTestCommand();
    command.attach(
        new Terminal(InputStream.nullInputStream(), out, new PrintStream(out, true, UTF_8), false));
    String text =
        "examples: [{name: n, member: {%s, V_Ed: 250}, expect: {values: {s_l_max: %s}}}]"
            .formatted(Fixtures.BEAM, spacing);
    assertThat(
            command.run(
                Fixtures.PRODUCT.library(),
                spacing.isEmpty() ? List.of() : List.of(new SourceFile("a.yaml", "a.yaml", text))))
        .isEqualTo(exitCode);
    assertThat(out.toString(UTF_8))
        .contains(
            said,
            "0 of them come from",
            Fixtures.verify("annex: RS\nmembers: [{type: beam}]").rulesFingerprint(),
            Runtime.version().toString());
  }
}
