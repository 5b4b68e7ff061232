package org.clausecheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.Zips;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.report.view.ClaimView;
import org.clausecheck.result.Claim;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Remedy;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.junit.jupiter.api.Test;

class ClaimsAndRemediesTest {
  private static Result withRemedies(Source source) {
    return Fixtures.PRODUCT.verify(
        source, Request.USUAL.withOptions(Options.USUAL.withRemedies(true)));
  }

  private static List<String> remedies(MemberResult member) {
    return member.remedies().orElseThrow().stream().map(Remedy::text).toList();
  }

  @Test
  void claimsAreComparedInTheirCasesAndLeaveTheVerdictAlone() {
    // At cot theta 2.5 the links carry 422.578 kN in a persistent case, and 485.965 kN in an
    // accidental one.
    Result result =
        Fixtures.verify(
            """
        annex: EN
        members: [{%s, claims: {V_Rd_s: 0.45 MN, dA_s: 600, s_req: 300, theta: 30, f_cd: 20.2, l_bd: 900},
                   cases: [{id: A, V_Ed: 50, situation: accidental, claims: {V_Rd_s: 486}}, {id: B, V_Ed: 250}]}]
        """
                .formatted(Fixtures.BEAM));
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.members().get(0).claims())
        .extracting(
            claim -> claim.loadCase() + " " + claim.symbol() + " " + new ClaimView(claim).finding())
        .containsExactly(
            "B V_Rd_s differs by +6.5 %, on the unsafe side",
            "B dA_s differs by -16.5 %, on the unsafe side",
            "B s_req differs by -11.3 %, on the safe side",
            "B theta differs by +37.6 %",
            "B f_cd agrees",
            "B l_bd not computed",
            "A V_Rd_s agrees");
    for (Format format : List.of(Format.TEXT, Format.CSV, Format.HTML)) {
      assertThat(Fixtures.text(result, format)).contains("differs by +6.5 %, on the unsafe side");
    }
    assertThat(Fixtures.text(result, Format.JSON)).contains("\"unsafe\" : true");
    assertThat(Zips.text(Fixtures.bytes(result, Format.XLSX), "xl/worksheets/sheet3.xml"))
        .contains("on the unsafe side");
  }

  @Test
  void theToleranceCanBeSetAndAClaimCanComeFromATable() {
    Source table =
        Source.of(
            "t.csv",
            "id,type,concrete,steel,h,d,A_sl,V_Ed,claims.V_Rd_c [N]\nS,slab,C35/45,B500B,200,165,260,80,99000");
    Function<Double, Claim.Agreement> at =
        share ->
            Fixtures.PRODUCT
                .verify(
                    table,
                    Request.USUAL
                        .withAnnex("EN")
                        .withOptions(Options.USUAL.withClaimTolerance(share)))
                .members()
                .get(0)
                .claims()
                .get(0)
                .status();
    assertThat(List.of(at.apply(0.024), at.apply(0.025)))
        .containsExactly(Claim.Agreement.DIFFERS, Claim.Agreement.AGREES);
    assertThat(
            Fixtures.member(Fixtures.BEAM + ", V_Ed: 1, claims: {V_Rdc: 5}")
                .errors()
                .get(0)
                .message())
        .contains("did you mean 'V_Rd_c'");
  }

  @Test
  void theBelgradeExamplesHaveRemedies() {
    // The limit is 244.75 mm, and 0.55 d reaches 250 mm at d = 454.5 mm.
    assertThat(remedies(withRemedies(Source.of(Fixtures.BELGRADE)).members().get(0)))
        .contains(
            "links at 240 mm or closer (Ø8/240)", "d of 460 mm or more, with h deeper by as much");
    Result slab = withRemedies(Source.of(Path.of("docs/examples/belgrade-flat-slab.yaml")));
    assertThat(remedies(slab.members().get(0)))
        .contains("d of 200 mm or more, with h deeper by as much", "concrete C40/50 or stronger")
        .noneMatch(text -> text.contains("legs"));
    assertThat(slab.members().get(1).remedies()).isEmpty();
  }

  @Test
  void aRemedyHoldsInEveryCase() {
    // 450 kN needs links at 187.8 mm, but the other case at 176.1 mm.
    MemberResult member =
        withRemedies(
                Source.of(
                    "a.yaml",
                    "annex: EN\nmembers: [{%s, cot_theta: 2.5, cases: [{V_Ed: 450}, {V_Ed: 480}]}]"
                        .formatted(Fixtures.BEAM)))
            .members()
            .get(0);
    assertThat(remedies(member))
        .contains(
            "links at 170 mm or closer (Ø10/170)",
            "links of 12 mm diameter or more (Ø12/200)",
            "links with 3 legs or more");
  }

  @Test
  void oneMorePerimeterRepeatsTheLast() {
    MemberResult member =
        withRemedies(
                Source.of(
                    "a.yaml",
                    """
        annex: EN
        members: [{type: punching, concrete: C35/45, steel: B500B, h: 240, d: 190, beta: 1.15, position: interior, c_1: 400, c_2: 400, V_Ed: 700,
                   rho_l: 0.00857, reinforcement: {phi: 10, legs: [14, 14], s_0: 90, s_r: 140}}]"""))
            .members()
            .get(0);
    assertThat(remedies(member)).contains("3 perimeters of legs or more");
  }

  @Test
  void saysWhenNoSingleChangeHelps() {
    Result result =
        withRemedies(
            Source.of(
                "a.yaml",
                "annex: EN\nmembers: [{%s, V_Ed: 250, theta: 10, alpha: 30}]"
                    .formatted(Fixtures.BEAM)));
    assertThat(remedies(result.members().get(0))).isEmpty();
    assertThat(Fixtures.text(result, Format.TEXT)).contains("no change that was tried");
    assertThat(Fixtures.text(result, Format.JSON)).contains("\"remedies\" : [ ]");
  }
}
