package org.clausecheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
  private static String report(Source source, Options.Worked worked) {
    return Fixtures.text(
        Fixtures.PRODUCT.verify(
            source, Request.USUAL.withOptions(Options.USUAL.withWorking(worked))),
        Format.HTML);
  }

  @Test
  void standsAloneAndShowsFormulasFiguresAndSources() {
    String html = report(Source.of(Fixtures.BELGRADE), Options.Worked.GOVERNING);
    assertThat(html)
        .contains(
            "<msqrt>",
            "<mn>445</mn>",
            "250 mm &gt; 244.8 mm",
            "RS, quoted",
            "Signature",
            "against the strut angle",
            "sha256:")
        .doesNotContain("http:", "https:", "src=", "NaN");
  }

  @Test
  void keepsAUsersTextAsText() {
    String html =
        report(
            Source.of(
                "a.yaml",
                "annex: EN\nproject: {title: <i>T, <u>k: '{}<b>'}\nmembers: [{id: '\"><img x>', %s, cases: [{id: </script>, V_Ed: 1}]}, {id: <s>, <q>: 1, type: beam}]"
                    .formatted(Fixtures.BEAM)),
            Options.Worked.GOVERNING);
    assertThat(html)
        .contains("&quot;&gt;&lt;img x&gt;", "&lt;/script&gt;")
        .doesNotContain("<i>", "<u>", "<img", "<s>", "<q>", "{}<b>");
  }

  @Test
  void showsTheWorkingOfGoverningCasesOrOfFailedMembersOnly() {
    Source two =
        Source.of(
            "a.yaml",
            "annex: EN\nmembers: [{id: good, %s, cases: [{id: a, V_Ed: 9}, {id: b, V_Ed: 250}]}, {id: bad, %1$s, cases: [{id: c, V_Ed: 500}, {id: d, V_Ed: 9}]}]"
                .formatted(Fixtures.BEAM));
    Function<Options.Worked, List<String>> cases =
        worked ->
            Pattern.compile("Working of case (\\w)")
                .matcher(report(two, worked))
                .results()
                .map(match -> match.group(1))
                .toList();
    assertThat(cases.apply(Options.Worked.GOVERNING)).containsExactly("c", "b");
    assertThat(cases.apply(Options.Worked.FAILED)).containsExactly("c");
  }
}
