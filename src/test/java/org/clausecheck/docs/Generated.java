package org.clausecheck.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A page that is made from the catalogue. {@code mvn test -Drewrite} writes it anew. */
final class Generated {
  private Generated() {}

  static void isCurrent(String file, String text) throws IOException {
    if (System.getProperty("rewrite") != null) {
      Files.writeString(Path.of(file), text);
    }
    assertThat(Files.readString(Path.of(file)))
        .as("%s is out of date: run mvn test -Drewrite", file)
        .isEqualTo(text);
  }

  static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }

  static String header(String... cells) {
    return row(cells) + "|---".repeat(cells.length) + "|\n";
  }
}
