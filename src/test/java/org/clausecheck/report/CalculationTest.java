package org.clausecheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.Zips;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.WorkedExamples;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Scope;
import org.clausecheck.input.Source;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.working.CaseCalculation;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.junit.jupiter.api.Test;

/** The working as an engineer reads it, and the PDF. */
class CalculationTest {
  private static final Request WORKED =
      Request.USUAL.withOptions(Format.PDF.usually(Options.USUAL));

  private static List<String> pages(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper text = new PDFTextStripper();
      text.setPageEnd("\f");
      return List.of(text.getText(document).split("\f", -1))
          .subList(0, document.getNumberOfPages());
    }
  }

  @Test
  void everyLineOfEveryWorkedExampleIsPlainArithmeticThatGivesItsValue() {
    List<String> faults = new ArrayList<>();
    long lines = 0;
    for (Example example : WorkedExamples.all()) {
      MemberResult member = example.run(Fixtures.PRODUCT.library(), Annex.RECOMMENDED);
      for (CaseResult worked : member.cases().subList(0, Math.min(1, member.cases().size()))) {
        Scope scope = worked.probe().scope().orElseThrow();
        for (CaseCalculation.Part part : new CaseCalculation(worked, check -> true).parts()) {
          for (CaseCalculation.Line line : part.lines()) {
            lines++;
            double value = scope.read(line.result().symbol());
            for (Expr step : line.steps().subList(0, Math.min(1, line.steps().size()))) {
              if (Math.abs(step.value(scope) - value) > 1e-6 * Math.abs(value)
                  || Printer.text(step)
                      .matches(".*(\\b(given|if|lowest|highest|peak|\\w+_of)\\(|\\[|\\?).*")) {
                faults.add(
                    example.name() + ": " + line.result().symbol() + " = " + Printer.text(step));
              }
            }
          }
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(lines).isGreaterThan(10_000);
  }

  @Test
  void theBelgradeBeamIsWorkedOnTwoPagesWithNoValueTwice() throws IOException {
    Result result = Fixtures.PRODUCT.verify(Source.of(Fixtures.BELGRADE), WORKED);
    String working = Fixtures.text(result, Format.TEXT).split("Working of case", -1)[1];
    // The links give 100.53 / 250 * 400.5 * 434.78 * 2.5 = 175.06 kN.
    assertThat(working)
        .containsSubsequence(
            "6.2.3(3) Links in tension",
            "V_Rd_s = A_sw / s * z * f_ywd * cot_theta = 100.5 / 250 * 400.5 * 434.8 * 2.5 = 175.1 kN",
            "163.1 kN ≤ 175.1 kN",
            "250 mm > 244.8 mm")
        .containsOnlyOnce("= 163.1 kN")
        .doesNotContain("given(", "highest(", "= 0 ", "mm2", "V_Rd_c");
    byte[] pdf = Fixtures.bytes(result, Format.PDF);
    assertThat(pages(pdf))
        .hasSize(2)
        .allMatch(page -> page.contains("Belgrade beam") && page.contains("B1"));
    assertThat(pages(pdf).get(0))
        .contains(
            "FAIL",
            "belgrade-beam.yaml",
            "RS, Serbia",
            "What was not checked",
            "crack width",
            "Signature");
    assertThat(Fixtures.bytes(result, Format.PDF)).isEqualTo(pdf);
  }

  @Test
  void aUsersTextStaysTextInThePdfAndTheRegister() throws IOException {
    Result result =
        Fixtures.PRODUCT.verify(
            Source.of(
                "a.yaml",
                "annex: EN\nscope: 6.2.3\nproject: {title: 'R&D <b>Čačak Греда'}\nmembers: [{id: '=1+1 <svg x>', %s, V_Ed: 900}, {id: \"\\uD800\\x01\", type: beam}]"
                    .formatted(Fixtures.BEAM)),
            WORKED);
    assertThat(String.join("", pages(Fixtures.bytes(result, Format.PDF))))
        .contains("R&D <b>Čačak Греда", "=1+1 <svg x>", "within 6.2.3");
    assertThat(Zips.text(Fixtures.bytes(result, Format.XLSX), "xl/worksheets/sheet1.xml"))
        .contains("R&amp;&amp;D &lt;b&gt;", "=1+1 &lt;svg x&gt;", "landscape", "fail within 6.2.3")
        .doesNotContain("<f>");
  }

  private static List<String> remedies(String fields) {
    return new MemberView(
            Fixtures.PRODUCT
                .verify(
                    Source.of(
                        "a.yaml",
                        "annex: EN\nmembers: [{concrete: C30/37, steel: B500B, " + fields + "}]"),
                    WORKED)
                .members()
                .get(0))
        .remedies();
  }

  @Test
  void remediesAreBarsLinksAndLayoutsOfLegs() {
    // 258 kNm needs 1170 mm2. Of bars no thinner than now, 2Ø25 has 982 mm2, and 2Ø28 with 1232 is
    // the next.
    assertThat(
            remedies(
                "type: beam, b_w: 300, h: 600, d: 550, A_sl: 2Ø20, links: Ø8/200, V_Ed: 0, M_Ed: 258"))
        .contains("A_sl of 2Ø28 or more");
    assertThat(
            remedies("type: beam, b_w: 300, h: 600, d: 550, A_sl: 4Ø20, links: Ø10/420, V_Ed: 50"))
        .contains("links at 410 mm or closer (Ø10/410)");
    assertThat(
            remedies(
                "type: punching, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.15, V_Ed: 560, reinforcement: null"))
        .anyMatch(
            text ->
                text.matches(
                    "\\d+ perimeters of \\d+ legs Ø\\d+, the first at 100 mm from the face and the others 150 mm apart"));
    assertThat(
            remedies(
                "type: beam, b_w: 300, h: 600, d: 550, A_sl: 2Ø20, links: Ø10/420, cover: 10, exposure: XC1, V_Ed: 50"))
        .singleElement()
        .asString()
        .contains("together with", "a cover of", "links at");
  }
}
