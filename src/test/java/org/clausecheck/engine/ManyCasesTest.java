package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.Clausecheck;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.input.Source;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Claim;
import org.clausecheck.result.Gap;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;
import org.junit.jupiter.api.Test;

/** No load case leaves anything behind for the next. */
class ManyCasesTest {
  private static final String SLAB =
      "type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø12/150";

  private final Clausecheck product = Clausecheck.load();

  private MemberResult verify(String head, String member, Stream<String> cases) {
    String document =
        "annex: EN\n%s\nmembers: [{%s, cases: [%s]}]"
            .formatted(head, member, cases.collect(Collectors.joining("}, {", "{", "}")));
    return product.verify(Source.of("input.yaml", document), Request.USUAL).members().get(0);
  }

  private static String outcome(CheckResult check) {
    return check.check().id() + " " + check.status() + " " + check.severity();
  }

  private void isTheWorstOfEachAlone(String member, String... cases) {
    List<MemberResult> alone =
        Stream.of(cases).map(one -> verify("", member, Stream.of(one))).toList();
    MemberResult together = verify("", member, Stream.of(cases));
    assertThat(together.errors()).isEmpty();
    assertThat(together.checks())
        .map(ManyCasesTest::outcome)
        .isEqualTo(
            IntStream.range(0, together.checks().size())
                .mapToObj(
                    i ->
                        alone.stream()
                            .map(one -> one.checks().get(i))
                            .min(
                                Comparator.comparing(CheckResult::status)
                                    .thenComparing(check -> -check.severity()))
                            .orElseThrow())
                .map(ManyCasesTest::outcome)
                .toList());
    assertThat(together.gaps())
        .map(gap -> gap.action() + gap.loadCase())
        .hasSameElementsAs(
            alone.stream()
                .flatMap(one -> one.gaps().stream())
                .map(gap -> gap.action() + gap.loadCase())
                .toList());
  }

  @Test
  void casesOfOtherSituationsAndOtherActions() {
    isTheWorstOfEachAlone(
        Fixtures.BEAM + ", cot_theta: 2",
        "id: a, V_Ed: 200, situation: accidental",
        "id: b, V_Ed: 210, situation: persistent",
        "id: c, V_Ed: 220, N_Ed: 100",
        "id: d, V_Ed: 230, M_Ed: 50",
        "id: e, V_Ed: 240");
  }

  @Test
  void aCaseThatCannotBeCheckedAmongOthers() {
    isTheWorstOfEachAlone(
        SLAB,
        "id: b, V_Ed: 20, T_Ed: 0",
        "id: c, V_Ed: 30, T_Ed: 5",
        "id: a, V_Ed: 40, T_Ed: 0",
        "id: d, V_Ed: 10, T_Ed: 0");
    isTheWorstOfEachAlone(SLAB, "id: c, V_Ed: 30, T_Ed: 5", "id: b, V_Ed: 20, T_Ed: 0");
  }

  @Test
  void aCaseThatFailsIsNotJudgedByTheRulesOfAnother() {
    String punching =
        "type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 260, d: 220, rho_l: 0.009, beta: 1.15, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 160, perimeters: 4}";
    isTheWorstOfEachAlone(
        Fixtures.BEAM.replace("Ø10/200", "Ø6/400") + ", cot_theta: 1",
        "id: a, V_Ed: 20",
        "id: b, V_Ed: 300");
    assertThat(
            verify("", punching, Stream.of("id: a, V_Ed: 10", "id: b, V_Ed: 700"))
                .check("punching-concrete")
                .orElseThrow()
                .status())
        .isNotEqualTo(Status.FAIL);
  }

  @Test
  void aMomentOfTheOtherSignCountsHoweverLateItComes() {
    String beam =
        Fixtures.BEAM.replace("A_sl: 1500", "A_sl_top: 2Ø12, A_sl_bottom: 4Ø20")
            + ", cot_theta: 2.5";
    List<String> sagging =
        IntStream.range(0, 520).mapToObj("id: s%d, V_Ed: 200, M_Ed: 10"::formatted).toList();
    String hogging = "id: t, V_Ed: 1, M_Ed: -5";
    MemberResult late = verify("", beam, Stream.concat(sagging.stream(), Stream.of(hogging)));
    MemberResult early =
        verify(
            "",
            beam,
            Stream.of(Stream.of(hogging), sagging.stream(), Stream.of("id: u, V_Ed: 900, M_Ed: 10"))
                .flatMap(cases -> cases));
    assertThat(verify("", beam, sagging.stream().limit(1)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(late.check("opposite-chord").orElseThrow().status()).isEqualTo(Status.FAIL);
    assertThat(early.governing().loadCase()).isEqualTo("u");
  }

  @Test
  void aRefusalByARuleNamesItsCase() {
    String base =
        "type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 460, d: 400, rho_l: 0.005, beta: 1, base: true, projection: 800";
    assertThat(
            verify(
                    "",
                    base,
                    Stream.of(
                        "id: a, V_Ed: 900, soil_pressure: 100",
                        "id: b, V_Ed: 900, soil_pressure: 400"))
                .errors())
        .map(error -> error.field() + " " + error.loadCase())
        .containsExactly("soil_pressure b");
  }

  @Test
  void roundOffIsNoForce() {
    assertThat(verify("", SLAB, Stream.of("V_Ed: 20, T_Ed: 1e-9")).gaps())
        .map(Gap::action)
        .doesNotContain("T_Ed");
  }

  @Test
  void aForceOutsideTheScopeIsNamedUnlessItIsZero() {
    assertThat(
            verify("scope: [6.2.2]", SLAB, Stream.of("V_Ed: 20, T_Ed: 0", "V_Ed: 20, T_Ed: 5"))
                .notes())
        .map(Note::text)
        .anyMatch(text -> text.endsWith("not shown to be carried: T_Ed."));
    assertThat(verify("scope: [6.2.2]", SLAB, Stream.of("V_Ed: 20, T_Ed: 0")).notes())
        .map(Note::text)
        .noneMatch(text -> text.contains("outside the scope"));
  }

  @Test
  void aClaimIsHeldToItsOwnCase() {
    assertThat(
            verify("", SLAB, Stream.of("id: a, V_Ed: 20", "id: b, V_Ed: 10, claims: {V: 10}"))
                .claims())
        .singleElement()
        .extracting(Claim::loadCase, Claim::computed)
        .containsExactly("b", 10_000.0);
  }

  @Test
  void aScheduleWithoutForcesHasNothingToCheck() {
    Source schedule =
        Source.of(
            "beams.csv",
            "id,type,concrete,steel,b_w,h,d,A_sl\nB1,beam,C30/37,B500B,300,600,550,1500");
    assertThat(product.verify(schedule, Request.USUAL.withAnnex("EN")).members().get(0).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("has no load case"));
  }
}
