package org.clausecheck.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.clausecheck.Fixtures;
import org.clausecheck.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Walks a job through the web page in a real browser. {@code -Dshots=FOLDER} keeps the screens. */
@QuarkusTest
class PageTest {
  private static final Path BUILDING = Path.of("docs/examples/building");
  private static final String HOSTILE = "<img src=x onerror=alert(1)>";

  private static void accept(Browser page, String member, String reason) {
    page.type("#find", member);
    page.press("#register tbody button");
    page.waitFor("#member-sheet", "Working of case");
    page.choose(".finding select", "accepted");
    page.type(".finding [name=reason]", reason);
    page.waitFor(".finding [role=status]", "Noted as accepted");
  }

  @Test
  void aBuildingGoesFromItsFilesThroughARevisionToASignedReport(@TempDir Path folder)
      throws IOException {
    try (Browser page = new Browser()) {
      page.assertAccessible("welcome");
      page.type("#checker", "The checker");
      page.press("#try");
      page.waitFor("#verdict", "4 fail, 76 pass");
      assertThat(page.texts("#register tbody th").subList(0, 4))
          .containsExactlyInAnyOrder("Story2/B5", "Story1/C2", "Story3/B6", "Story1/B9");
      assertThat(page.texts("#map .heat-fail")).hasSize(4);
      page.assertAccessible("result");

      page.find("#by-storey").sendKeys("Story1");
      page.find("#by-verdict").sendKeys("fail");
      page.press("#register thead button");
      assertThat(page.texts("#register tbody th")).containsExactly("Story1/B9", "Story1/C2");
      page.find("#by-storey").sendKeys(Keys.HOME);
      page.find("#by-clause").sendKeys("9.2.2(6)");
      assertThat(page.texts("#register tbody th")).containsExactly("Story3/B6");
      page.find("#by-clause").sendKeys(Keys.HOME);

      accept(page, "Story3/B6", HOSTILE);
      page.type("#trial [name=links]", "Ø8/250" + Keys.ENTER);
      page.waitFor("#member-status", "Trial with links Ø8/250: PASS");
      page.assertAccessible("member");
      page.press("#trial [type=reset]");
      page.waitFor("#member-sheet [data-verdict=fail] .lead", "fails");
      page.press("#member .dialog-head button");
      page.waitFor("#register", "1 of 2 accepted");

      page.choose("#compare-annex", "EN-2023");
      page.waitFor(
          "#comparison-sheet", "fail to incomplete: 1; newly pass: 0; newly incomplete: 31");
      assertThat(page.texts("#comparison-sheet circle")).isNotEmpty();
      page.assertAccessible("comparison");
      page.press("#comparison .dialog-head button");

      page.press("#next-revision");
      page.type("[data-project=revision]", "B");
      page.upload(
          "#files", Files.copy(BUILDING.resolve("beams-B.csv"), folder.resolve("beams.csv")));
      page.waitFor("#changes", "1 new: Story2/B1");
      assertThat(page.texts("#changes li")).contains("2 mended: Story2/B5, Story1/B9");
      page.waitFor("#register", "still open; 1 of 2 accepted");
      try (PDDocument report = Loader.loadPDF(page.download("pdf", folder).toFile())) {
        PDFTextStripper first = new PDFTextStripper();
        first.setEndPage(1);
        assertThat(first.getText(report))
            .contains(
                "job 1042, revision B",
                "Accepted deviations",
                "Story3/B6",
                "<img src=x",
                "The checker",
                "Signature");
      }
      assertThat(
              Zips.text(
                  Files.readAllBytes(page.download("xlsx", folder)), "xl/worksheets/sheet2.xml"))
          .contains("Story3/B6", "&lt;img");
      assertThat(page.texts("img")).isEmpty();
      page.assertNoComplaints();
    }
  }

  @Test
  void filesComeOneByOneAndADesignersHeadingsAreMappedByChoosing(@TempDir Path folder)
      throws IOException {
    try (Browser page = new Browser()) {
      page.upload(
          "#files",
          Files.writeString(
              folder.resolve("forces.csv"),
              "Story,Beam,Output Case,V2 [kN]\nL1," + HOSTILE + ",U,900\n"));
      page.waitFor("#file-status", "Choose the national annex");
      page.find("#file-annex").sendKeys("EN");
      page.waitFor("#file-status", "forces alone");
      page.upload(
          "#files",
          Files.writeString(
              folder.resolve("drawn.csv"),
              "Floor;Mark;Width [cm];h;d;concrete;steel;A_sl;Stirrups;Remark\nL1;"
                  + HOSTILE
                  + ";30;600;550;C30/37;B500B;4Ø20;Ø10/200;x\n"));
      page.waitFor("#mapping", "Stirrups");
      page.assertAccessible("mapping");
      Map.of(
              "Floor",
              "(id)",
              "Mark",
              "(id)",
              "Width [cm]",
              "b_w",
              "Stirrups",
              "links",
              "Remark",
              "ignore")
          .forEach((heading, meaning) -> page.choose("#mapping [name='" + heading + "']", meaning));
      page.press("#mapping button");
      page.waitFor("#verdict", "1 fail");
      assertThat(page.texts("#register tbody th")).containsExactly("L1/" + HOSTILE);
      page.press("#register tbody button");
      page.waitFor("#member-sheet", "b_w 300 mm");
      assertThat(page.texts("img")).isEmpty();
      page.assertNoComplaints();
    }
  }

  @Test
  void theFormFollowsTheTypingAndItsLinkBringsItBack() throws IOException {
    try (Browser page = new Browser()) {
      page.press("nav [href='#form']");
      page.waitFor("#form-status", "PASS");
      page.type("#field-V_Ed", "400");
      page.waitFor("#form-status", "FAIL");
      page.open(page.address());
      page.waitFor("#form-status", "FAIL");
      assertThat(page.find("#field-V_Ed").getDomProperty("value")).isEqualTo("400");
      page.assertAccessible("form");
      page.find("#field-b_w").sendKeys(Keys.END, Keys.BACK_SPACE);
      page.waitFor("#field-b_w-error", "did you mean 30 cm?");
      assertThat(page.find("#field-b_w").getDomAttribute("aria-invalid")).isEqualTo("true");
      for (String type : Fixtures.PRODUCT.library().catalogue().typeNames()) {
        page.choose("#type", type);
        if (!type.equals("beam")) {
          page.waitFor("#form-report summary .small", type);
          page.waitFor("#form-status", "PASS");
        }
      }
      page.assertNoComplaints();
    }
  }

  @Test
  void browsesAnnexesAndTheRulesOfChecks() throws IOException {
    try (Browser page = new Browser()) {
      page.press("nav [href='#annexes']");
      page.find("#other").sendKeys("RS");
      page.waitFor("#annex-table", "V_Rd_max_bands");
      page.assertAccessible("annexes");
      page.press("nav [href='#checks']");
      page.type("#check-search", "shear-links;");
      page.press("#check-table details:not([hidden]) summary");
      page.waitFor("#check-table [open] .rules", "6.2.3(3)");
      assertThat(page.texts("#check-table [open] mfrac")).isNotEmpty();
      page.assertAccessible("checks");
      page.assertNoComplaints();
    }
  }
}
