package org.clausecheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the fuzzer's seeds and findings. A file's name starts with what must become of it. */
class FuzzCorpusTest {
  @ParameterizedTest
  @ValueSource(strings = {"expressions", "quantities", "bars", "tables", "sheets"})
  void eachIsAcceptedOrRefusedAsItsNameSays(String parser) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz", parser))) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(Fuzz.feed(parser, Files.readAllBytes(file)))
                      .isEqualTo(file.getFileName().toString().startsWith("accepted")));
    }
  }
}
