package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.Clausecheck;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;
import org.clausecheck.formula.Printer;
import org.clausecheck.input.Members;
import org.clausecheck.input.Source;
import org.clausecheck.input.documents.MemberReader;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Gap;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;
import org.clausecheck.run.MemberRuns;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.SourceFile;
import org.junit.jupiter.api.Test;

/** What a result says besides its figures. */
class ResultsTest {
  private static final String THREE =
      Fixtures.BEAM
          + ", cot_theta: 2.5, cases: [{id: b, V_Ed: 500, M_Ed: 10}, {id: c, V_Ed: 10, M_Ed: 900}, {id: a, V_Ed: 10, M_Ed: 10}]";
  private static final String PEAKED = Fixtures.BEAM.replace("1500", "3Ø20") + ", cot_theta: 2";

  private final Clausecheck product = Clausecheck.load();

  private MemberResult verify(String head, String member, Options options) {
    return product
        .verify(
            Source.of("input.yaml", head + "\nmembers: [{" + member + "}]"),
            Request.USUAL.withOptions(options))
        .members()
        .get(0);
  }

  private MemberResult verify(String member, Options options) {
    return verify("annex: EN", member, options);
  }

  private MemberResult verify(String member) {
    return verify(member, Options.USUAL);
  }

  private static CheckResult check(MemberResult member, String id) {
    return member.check(id).orElseThrow();
  }

  @Test
  void eachCheckIsReportedInItsWorstCaseAndTiesGoToTheFirstId() {
    MemberResult member = verify(THREE);
    assertThat(List.of("shear-links", "tension-chord", "link-spacing", "torsion"))
        .map(id -> check(member, id).loadCase())
        .containsExactly("b", "c", "a", "a");
    assertThat(member.governing().loadCase()).isEqualTo("c");
    assertThat(member.notChecked())
        .isPositive()
        .isEqualTo(
            member.checks().stream().filter(one -> one.status() == Status.NOT_CHECKED).count());
    assertThat(check(member, "shear-links").working()).isNull();
    assertThat(member.gaps()).isEmpty();
    assertThat(member.remedies()).isEmpty();
  }

  @Test
  void theOptionsChooseTheCasesThatAreWorked() {
    Options failed = Options.USUAL.withWorking(Options.Worked.FAILED);
    String sound = Fixtures.BEAM + ", V_Ed: 100";
    assertThat(verify(THREE).cases()).isEmpty();
    assertThat(verify(THREE, failed).cases()).map(CaseResult::id).containsExactly("c", "b");
    assertThat(verify(sound, failed).cases()).isEmpty();
    assertThat(verify(sound, Options.USUAL.withWorking(Options.Worked.GOVERNING)).cases())
        .hasSize(1);
    MemberResult summary = verify(THREE, failed.withDetail(Detail.SUMMARY));
    assertThat(List.of(summary.cases(), summary.checks(), summary.notes())).allMatch(List::isEmpty);
    assertThat(summary.defaults()).isEmpty();
    assertThat(summary.brief().fields()).isEmpty();
    assertThat(summary.brief().failed()).isNotEmpty();
    assertThat(verify(THREE).brief().fields()).containsEntry("links", "Ø10/200");
    assertThat(verify(THREE.replace("500, M_Ed: 10", "501, M_Ed: 10")).brief().fingerprint())
        .isNotEqualTo(summary.brief().fingerprint());
  }

  @Test
  void aWorkingReadsFromTheInputsDown() {
    CaseWorkings cases =
        (CaseWorkings) verify(THREE, Options.USUAL.withDetail(Detail.FULL)).cases();
    assertThat(cases).map(CaseResult::id).containsExactly("b", "c", "a");
    assertThat(cases.find("d")).isEmpty();
    CaseResult worked = cases.find("c").orElseThrow();
    assertThat(worked.id()).isEqualTo("c");
    assertThat(worked.values().keySet())
        .containsSubsequence("b_w", "f_ywd", "V_Rd_s")
        .containsSubsequence("z_approx", "z", "V_Rd_s")
        .doesNotContain("type", "T_Ed", "has_torque");
    assertThat(worked.values().get("links").entered()).isEqualTo("Ø10/200");
    assertThat(worked.values().get("b_w").definition()).isNull();
    assertThat(worked.checks())
        .filteredOn(one -> one.check().id().equals("link-spacing"))
        .singleElement()
        .satisfies(
            one -> assertThat(Printer.text(one.working().substituted())).isEqualTo("200 <= 412.5"));
    assertThat(worked.checks())
        .filteredOn(one -> one.status() == Status.NOT_APPLICABLE)
        .allMatch(one -> one.working() == null);
  }

  @Test
  void aMissingInputIsBoundedAndTheReasonSaysHow() {
    Options worked = Options.USUAL.withWorking(Options.Worked.GOVERNING);
    CheckResult holds = check(verify(PEAKED + ", V_Ed: 100, M_Ed: 0, M_Ed_max: 150"), "bending");
    CheckResult doubt = check(verify(PEAKED + ", V_Ed: 100, M_Ed: 0, M_Ed_max: 300"), "bending");
    MemberResult crushed = verify(PEAKED + ", V_Ed: 100, M_Ed: 0, M_Ed_max: 750", worked);
    CheckResult fails = check(crushed, "bending");
    assertThat(List.of(holds, doubt, fails))
        .map(CheckResult::footing)
        .containsExactly(Footing.WORSE_BOUND, Footing.BETWEEN_BOUNDS, Footing.BETTER_BOUND);
    assertThat(List.of(holds, doubt, fails))
        .map(CheckResult::status)
        .containsExactly(Status.PASS, Status.NOT_CHECKED, Status.FAIL);
    assertThat(holds.reason()).isEqualTo("it holds even with A_bend = 942.5 mm2");
    assertThat(doubt.reason())
        .isEqualTo("it lies in doubt between A_bend = 942.5 mm2 and A_bend = 7200 mm2");
    assertThat(fails.reason()).isEqualTo("it fails even with A_bend = 7200 mm2");
    assertThat(doubt.needs()).containsExactly("A_s");
    assertThat(crushed.cases().get(0).number("M_Rd")).isEqualTo(fails.comparison().capacity());
  }

  @Test
  void aDoubtOutranksAPassAndAFailureOutranksBoth() {
    String cases =
        PEAKED
            + ", cases: [{id: a, V_Ed: 1, M_Ed: 0, M_Ed_max: 150}, {id: b, V_Ed: 1, M_Ed: 0, M_Ed_max: 300}, {id: c, V_Ed: 1, M_Ed: 0, M_Ed_max: %d}]";
    assertThat(check(verify(cases.formatted(200)), "bending").loadCase()).isEqualTo("b");
    assertThat(check(verify(cases.formatted(750)), "bending").loadCase()).isEqualTo("c");
  }

  @Test
  void anActionThatNothingResistsIsAGapInTheFirstCaseThatShowsIt() {
    MemberResult slab =
        verify(
            "type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø12/150, cases: [{id: c, V_Ed: 5, T_Ed: 5}, {id: b, V_Ed: 5, T_Ed: 4}, {id: d, V_Ed: 5, T_Ed: 5}, {id: a, V_Ed: 5, T_Ed: 0}]");
    assertThat(slab.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(slab.gaps())
        .singleElement()
        .extracting(Gap::action, Gap::loadCase, gap -> gap.check().id())
        .containsExactly("T_Ed", "b", "torsion");
  }

  @Test
  void strictMakesAGapOfEveryCheckThatWasNotMade() {
    MemberResult strict = verify(Fixtures.BEAM + ", V_Ed: 100", Options.USUAL.withStrict(true));
    assertThat(strict.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(strict.gaps())
        .hasSize(strict.notChecked())
        .allMatch(gap -> gap.action().isEmpty() && !gap.needs().isEmpty());
  }

  @Test
  void gapsThatAreRequiredComeFirst() {
    MemberResult strict =
        verify(Fixtures.BEAM + ", V_Ed: 100, span: {l: 1500}", Options.USUAL.withStrict(true));
    assertThat(strict.gaps())
        .hasSizeGreaterThan(1)
        .first()
        .extracting(gap -> gap.check().id())
        .isEqualTo("deep-beam");
  }

  @Test
  void aSpanThatCannotBeAnalysedSaysWhy() {
    assertThat(
            verify(
                    Fixtures.BEAM.replace("beam", "span").replace("d: 550", "d: 650")
                        + ", spans: 6000, g_k: 10")
                .errors())
        .map(InputError::field)
        .containsExactly("d");
  }

  @Test
  void singleLoadCasesAloneAreAGap() {
    Source schedule =
        Source.of(
            "beams.csv",
            "id,type,concrete,steel,b_w,h,d,A_sl,links\nB1,beam,C30/37,B500B,300,600,550,1500,Ø10/200");
    Source forces =
        Source.of(
            "forces.csv",
            "TABLE:  Element Forces - Beams\nStory,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\nS,B1,Live,LinStatic,0,0,10,0,0,0,0\nS,B1,Dead,LinStatic,0,0,20,0,0,0,0");
    MemberResult member =
        product
            .verify(
                List.of(schedule, forces), Request.USUAL.withAnnex("EN"), Members.Progress.UNSEEN)
            .members()
            .get(0);
    assertThat(member.gaps())
        .singleElement()
        .satisfies(
            gap -> {
              assertThat(gap.needs()).containsExactly("a load combination");
              assertThat(gap.loadCase()).isEqualTo("S / Dead / 0");
            });
  }

  @Test
  void aNoteOfSeveralCasesIsKeptFromTheOneWithTheGreatestValue() {
    MemberResult member =
        verify(
            Fixtures.BEAM.replace(", links: Ø10/200", "")
                + ", cases: [{id: a, V_Ed: 200}, {id: c, V_Ed: 300}, {id: b, V_Ed: 300}, {id: d, V_Ed: 250}]");
    assertThat(member.notes())
        .filteredOn(note -> note.text().startsWith("Links are needed"))
        .map(Note::loadCase)
        .containsExactly("b");
    assertThat(member.notes())
        .filteredOn(note -> note.text().startsWith("The strut angle was chosen"))
        .map(Note::loadCase)
        .containsExactly("");
  }

  @Test
  void whatWasPresumedIsListed() {
    MemberResult member = verify("annex: RS", Fixtures.BEAM + ", V_Ed: 250", Options.USUAL);
    assertThat(member.defaults())
        .containsEntry("legs", "2")
        .containsEntry("situation", "persistent")
        .containsEntry("z", "0.9 * d")
        .doesNotContainKeys("b_w", "ducts.n");
    assertThat(member.assumed()).contains("alpha_cw").doesNotContain("gamma_c");
    assertThat(member.brief().unconfirmed()).isEmpty();
    assertThat(
            verify(Fixtures.BEAM + ", V_Ed: 100, T_Ed: 20, torsion: {closed: true}")
                .brief()
                .unconfirmed())
        .allMatch(Origin::isUnconfirmed)
        .map(Origin::source)
        .contains("9.2.3(1) Torsion links are closed, square and close");
    assertThat(
            verify(
                    "annex: DE",
                    "type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 100",
                    Options.USUAL)
                .brief()
                .unconfirmed())
        .map(Origin::annex)
        .containsOnly("DE");
  }

  @Test
  void aReadingIsListedOnlyWhereItsRuleFired() {
    String column =
        "type: column, concrete: C30/37, steel: B500B, bars: 4Ø20, cover: 30, links: Ø8/200, l: 2000, braced: true, N_Ed: 500, ";
    assertThat(verify(column + "D: 400").brief().unconfirmed())
        .map(Origin::source)
        .contains("6.1(3) A circular column");
    assertThat(verify(column + "b: 400, h: 400").brief().unconfirmed())
        .map(Origin::source)
        .doesNotContain("6.1(3) A circular column");
  }

  @Test
  void anErrorNamesItsFieldItsCaseAndItsCause() {
    assertThat(verify(Fixtures.BEAM + ", f_ck: 40, V_Ed: 1").errors())
        .singleElement()
        .extracting(InputError::field, InputError::loadCase, InputError::message)
        .satisfies(
            parts ->
                assertThat(parts.toString())
                    .startsWith(
                        "[f_ck, , 40 MPa contradicts the other inputs, which give 30 MPa (where concrete == 'C30/37'"));
    assertThat(
            verify(
                    Fixtures.BEAM
                        + ", cases: [{id: a, V_Ed: 9, V_Ed_red: 8}, {id: b, V_Ed: 9, V_Ed_red: 10}, {id: c, V_Ed: 9, V_Ed_red: 11}]")
                .errors())
        .map(error -> error.field() + " " + error.loadCase())
        .containsExactly("V_Ed_red b", "V_Ed_red c");
    assertThat(
            verify(
                    Fixtures.BEAM.replace("d: 550", "d: 650")
                        + ", cases: [{id: a, V_Ed: 9}, {id: b, V_Ed: 9}]")
                .errors())
        .map(error -> error.field() + " " + error.loadCase())
        .containsExactly("d ");
    assertThat(verify(Fixtures.BEAM + ", cases: []").errors())
        .map(InputError::field)
        .containsExactly("cases");
    assertThat(
            verify(
                    Fixtures.BEAM.replace("beam", "span")
                        + ", spans: 6000, g_k: 10, V_Ed: 10, M_Ed: 5")
                .errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).endsWith("derived: V_Ed, M_Ed"));
  }

  @Test
  void aMemberListsAHundredErrorsAtMost() {
    String cases =
        IntStream.range(0, 101)
            .mapToObj("{id: c%d, V_Ed: much}"::formatted)
            .collect(Collectors.joining(", "));
    assertThat(verify(Fixtures.BEAM + ", cases: [" + cases + "]").errors()).hasSize(100);
    assertThat(
            verify(Fixtures.BEAM + ", cases: [" + cases + "]", Options.USUAL.forManyRows())
                .errors())
        .hasSize(3);
  }

  @Test
  void theOptionsKeepToTheirLimits() {
    assertThat(List.of(0.0, 0.5))
        .allSatisfy(
            share ->
                assertThat(Options.USUAL.withClaimTolerance(share).claimTolerance())
                    .isEqualTo(share));
    assertThat(List.of(-0.01, 0.51))
        .allSatisfy(
            share ->
                assertThatThrownBy(() -> Options.USUAL.withClaimTolerance(share))
                    .hasMessageContaining("0 to 0.5"));
    assertThatThrownBy(() -> Options.USUAL.withDetail(Detail.FULL).forManyRows())
        .hasMessageContaining("rows for the full working");
    assertThat(Options.USUAL.withRemedies(true).forManyRows().remedies()).isFalse();
    assertThat(Options.USUAL.withStrict(true).forTrial().strict()).isTrue();
    assertThat(Options.USUAL.forTrial().strict()).isFalse();
  }

  @Test
  void anAnnexSwitchesChecksOffAddsItsOwnAndWithholdsClauses() {
    Library library =
        product
            .library()
            .withAnnexes(
                List.of(
                    new SourceFile(
                        "X.yaml",
                        "X.yaml",
                        """
        id: X
        title: A test
        source: A test
        checks:
          link-spacing: {off: it is free}
          wide: {title: Width, types: [beam], clause: "9.2", kind: detailing, when: V_Ed > 50 kN, require: b_w >= 400}
        unknown:
          6.2.3(7): {types: [beam], when: M_Ed > 100 kNm}
        """)));
    Verifier verifier = library.verifier("X", Map.of(), Place.whole("test"));
    Function<String, MemberResult> under =
        forces ->
            new MemberRuns(verifier, Options.USUAL)
                .verify(
                    MemberReader.read(
                        Yaml.read("{" + Fixtures.BEAM + ", " + forces + "}", "beam"),
                        "B",
                        library.catalogue()));
    MemberResult light = under.apply("V_Ed: 10, M_Ed: 10");
    assertThat(light.verdict()).isEqualTo(Verdict.PASS);
    assertThat(check(light, "link-spacing").reason())
        .isEqualTo("annex X switches it off: it is free");
    assertThat(check(light, "wide").status()).isEqualTo(Status.NOT_APPLICABLE);
    assertThat(check(under.apply("V_Ed: 60"), "wide").severity()).isEqualTo(400 / 300.0);
    MemberResult bent = under.apply("V_Ed: 10, M_Ed: 110");
    assertThat(check(bent, "tension-chord").needs()).containsExactly("the national values");
    assertThat(bent.gaps()).map(Gap::action).contains("clause 6.2.3(7)");
    assertThat(verifier.fingerprint())
        .isNotEqualTo(library.verifier("EN", Map.of(), Place.whole("test")).fingerprint())
        .startsWith("sha256:");
  }

  @Test
  void aFaultInAnAnnexIsFoundWhenItIsLoaded() {
    Map<String, String> faults =
        Map.of(
            "symbols: {spare: {means: Spare, value: 1}}", "no formula uses spare",
            "symbols: {b_w: {means: Taken, value: 1}}", "b_w is already a symbol",
            "parameters: {v_min: V_Rd_c / 1000}", "a cycle",
            "unknown: {'6.9': {types: [beam]}}", "would hold nothing back");
    faults.forEach(
        (text, cause) ->
            assertThatThrownBy(
                    () ->
                        product.withAnnexes(
                            List.of(
                                new SourceFile(
                                    "X.yaml",
                                    "X.yaml",
                                    "id: X\ntitle: A test\nsource: A test\n" + text))))
                .hasMessageContaining(cause));
    assertThatThrownBy(
            () -> verify("annex: EN\nparameters: {v_min: V_Rd_c / 1000}", THREE, Options.USUAL))
        .hasMessageContaining("a cycle");
  }
}
