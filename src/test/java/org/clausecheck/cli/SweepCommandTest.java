package org.clausecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.clausecheck.Fixtures;
import org.junit.jupiter.api.Test;

class SweepCommandTest {
  private static final String THESIS = "docs/examples/span-rijeka.yaml";

  @Test
  void givesTheSpacingsOfTheThesisAtItsFiveAngles() {
    List<String[]> rows =
        Run.of("sweep", THESIS, "--vary", "theta=22,30,35,40,45", "--format", "csv")
            .out()
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    assertThat(rows)
        .extracting(row -> Math.round(Double.parseDouble(row[5])))
        .containsExactly(278L, 195L, 161L, 134L, 112L);
    assertThat(rows.stream().map(row -> Double.valueOf(row[8])).toList())
        .doesNotHaveDuplicates()
        .isSorted();
  }

  @Test
  void variesAnActionAndPlotsIt() {
    assertThat(
            Run.of(
                    "sweep",
                    Fixtures.BELGRADE,
                    "--annex",
                    "EN",
                    "--vary",
                    "V_Ed=100,0.2 MN",
                    "--show",
                    "s_req")
                .out())
        .containsPattern("100 +pass +shear-links +0.571 +437.64")
        .containsPattern("200 +fail +shear-links +1.142");
    assertThat(Run.of("sweep", THESIS, "--vary", "d=450,500,600", "--format", "html").out())
        .contains("m_links against d.", "is not less than the overall depth");
  }

  @Test
  void refusesAnUnknownInputOrABadValue() {
    assertThat(Run.of("sweep", THESIS, "--vary", "thetta=30").err())
        .contains("did you mean 'theta'?");
    assertThat(Run.of("sweep", THESIS, "--vary", "theta=30,x").err())
        .contains("'x' is not a number");
  }
}
