package org.clausecheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.input.Source;
import org.clausecheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedTablesTest {
  private static Verdict verdict(Clausecheck product) {
    return product.verify(Source.of(Fixtures.BELGRADE), Request.USUAL.withAnnex("X")).verdict();
  }

  private static String annex(String spacing) {
    return "id: X\nparameters: {s_l_max: {value: " + spacing + ", source: s}}";
  }

  @Test
  void takesUpASettledEditAndSurvivesABrokenOne(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("X.yaml"), annex("300"));
    WatchedTables tables = new WatchedTables(Fixtures.PRODUCT, folder);
    Clausecheck inFlight = tables.state().serving();

    Files.writeString(file, annex("200"));
    assertThat(List.of(tables.look(), tables.look(), tables.look()))
        .containsExactly(false, true, false);
    assertThat(verdict(tables.state().serving())).isEqualTo(Verdict.FAIL);
    assertThat(verdict(inFlight)).isEqualTo(Verdict.PASS);

    Files.writeString(file, annex("300 +"));
    assertThat(List.of(tables.look(), tables.look(), tables.look()))
        .containsExactly(false, true, false);
    assertThat(tables.state().problem()).contains("X.yaml, line 2");
    assertThat(verdict(tables.state().serving())).isEqualTo(Verdict.FAIL);

    Files.writeString(file, annex("300"));
    assertThat(List.of(tables.look(), tables.look())).containsExactly(false, true);
    assertThat(tables.state().problem()).isEmpty();
    assertThat(verdict(tables.state().serving())).isEqualTo(Verdict.PASS);
  }
}
