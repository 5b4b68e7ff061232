package org.clausecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.clausecheck.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two editions on the same members. */
class CompareCommandTest {
  /**
   * At cot 2 the struts carry 627.3 kN in 2004 and 504.9 kN in 2023. Ø6/220 is a ratio of 0.000857,
   * against a least of 0.000876 and 0.000789.
   */
  private static final String BEAMS =
      """
      id,type,concrete,steel,b_w,h,d,A_sl,links,cot_theta,density,V_Ed
      =crushed <b>,beam,C30/37,B500B,300,600,550,6Ø25,Ø12/100,2,,550
      sparse,beam,C30/37,B500B,300,600,550,6Ø25,Ø6/220,2,,50
      light,beam,C30/37,B500B,300,600,550,6Ø25,Ø10/200,2,1800,200
      same,beam,C30/37,B500B,300,600,550,6Ø25,Ø10/200,2,,250
      """;

  @TempDir Path folder;

  private Run compare(Object option, Object value) throws IOException {
    return Run.of(
        "compare",
        Files.writeString(folder.resolve("beams.csv"), BEAMS),
        "--annex",
        "EN",
        "--annex",
        "EN-2023",
        option,
        value);
  }

  private Path written(String name) throws IOException {
    assertThat(compare("-o", folder.resolve(name)).exitCode()).isZero();
    return folder.resolve(name);
  }

  @Test
  void theOverviewComesFirstAndNamesTheCheckAndTheValuesThatMoved() throws IOException {
    assertThat(compare("--format", "text").out())
        .containsSubsequence(
            "changes for 3 of 4 members",
            "Newly fail: 1; newly pass: 1; newly incomplete: 1",
            "8.2.3(5) Struts in compression (=crushed <b>)",
            "9.2.2(5) Least links (sparse)",
            "lightweight concrete are not known (light)",
            "V_Rd_max 627.3 kN → 504.9 kN",
            "rho_w_min 0.0008764 → 0.0007887");
    JsonNode json = new ObjectMapper().readTree(compare("--format", "json").out());
    assertThat(json.at("/overview/0/change").asText()).isEqualTo("newly-fail");
    assertThat(json.at("/changes/0/check").asText()).isEqualTo("shear-strut");
    assertThat(json.at("/utilisations/0/after").asDouble()).isBetween(1.089, 1.090);
  }

  @Test
  void aFailureThatCanNoLongerBeCheckedIsCountedApartAndOtherMovesAreNamed() throws IOException {
    Path beams =
        Files.writeString(
            folder.resolve("b.csv"), BEAMS.replace("Ø10/200,2,1800,200", "Ø12/100,2,1800,450"));
    assertThat(Run.of("compare", beams, "--annex", "EN", "--annex", "EN-2023").out())
        .contains("fail to incomplete: 1")
        .doesNotContain("newly incomplete");
    // The links carry 157.08 / 200 * 495 * 2 * 500 / gamma_s N, with 1.15 and with 1.2.
    assertThat(Run.of("compare", beams, "--annex", "EN", "--annex", "DK").out())
        .containsSubsequence("move most", "same: 0.740 → 0.772");
  }

  @Test
  void everyFormatHasItAndKeepsAnIdAsText() throws IOException {
    assertThat(Files.readAllLines(written("a.ndjson")))
        .hasSize(4)
        .first()
        .asString()
        .contains("newly-pass");
    assertThat(Files.readString(written("a.csv"))).contains("'=crushed <b>,newly-fail");
    assertThat(Files.readString(written("a.html")))
        .contains("newly fail: 1", "<circle", "=crushed &lt;b&gt;");
    assertThat(Zips.text(Files.readAllBytes(written("a.xlsx")), "xl/worksheets/sheet1.xml"))
        .contains("newly fail", "=crushed &lt;b&gt;")
        .doesNotContain("<f>");
    try (PDDocument pdf = Loader.loadPDF(written("a.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("From EN to EN-2023", "=crushed <b>");
    }
  }
}
