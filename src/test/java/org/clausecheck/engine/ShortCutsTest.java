package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;
import org.clausecheck.report.Format;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Shipped;
import org.junit.jupiter.api.Test;
import org.kie.api.KieBase;

/** The short cuts save work, and change nothing. {@link ReplaysTest} shows the second at length. */
class ShortCutsTest {
  private static final KieBase RULES = RuleBase.shipped();
  private static final int CASES = 24;

  /**
   * One run: its result as JSON, the rules that were reported to fire, and the symbols evaluated.
   */
  private record Run(String json, List<String> fired, List<String> evaluated) {}

  private static Library library(RuleBase rules) {
    return Library.of(
        Shipped.files("clause-tables/"),
        Shipped.files("rules/"),
        CompletableFuture.completedFuture(rules),
        UnaryOperator.identity());
  }

  private static Run run(boolean shortCuts, String annex, String member, String forces) {
    List<String> fired = new ArrayList<>();
    List<String> evaluated = new ArrayList<>();
    RuleBase rules = new RuleBase(RULES, fired::add);
    Library library =
        library(shortCuts ? rules.replaying() : rules)
            .observedBy(symbol -> evaluated.add(symbol.name()));
    Random random = new Random(1);
    String cases =
        IntStream.range(0, CASES)
            .mapToObj(
                i ->
                    "{id: c%02d, %s}"
                        .formatted(
                            i * 7 % CASES,
                            forces.formatted(
                                random.nextInt(300),
                                random.nextInt(300) - 150,
                                random.nextInt(20))))
            .collect(Collectors.joining(", "));
    MemberResult result =
        Example.of(
                Yaml.read(
                    "{name: M, member: {%s, cases: [%s]}, expect: {verdict: pass}}"
                        .formatted(member, cases),
                    "test"))
            .run(library, annex, Detail.CHECKS);
    assertThat(result.errors()).isEmpty();
    Annex used = library.annexes().get(annex, Place.whole("test"));
    return new Run(
        Fixtures.text(
            new Result(
                "", used, "", "", Detail.CHECKS, false, Map.of(), List.of(), List.of(result)),
            Format.JSON),
        fired,
        evaluated);
  }

  private static void agree(String annex, String member, String forces) {
    assertThat(run(true, annex, member, forces).json())
        .isEqualTo(run(false, annex, member, forces).json());
  }

  @Test
  void aBeamNeedsFewerRoundsAndFewerFormulas() {
    Run slow = run(false, "RS", Fixtures.BEAM, "V_Ed: %d, M_Ed: %d");
    Run quick = run(true, "RS", Fixtures.BEAM, "V_Ed: %d, M_Ed: %d");
    assertThat(quick.json()).isEqualTo(slow.json());
    assertThat(quick.fired())
        .hasSizeLessThan(slow.fired().size() * 2 / 3)
        .hasSameElementsAs(slow.fired());
    assertThat(quick.evaluated()).hasSameElementsAs(slow.evaluated());
    // It is part of every trial of the strut angle, until it is written into the search.
    assertThat(Collections.frequency(quick.evaluated(), "r_links"))
        .isLessThan(Collections.frequency(slow.evaluated(), "r_links") / 2);
  }

  @Test
  void onceReducedACaseEvaluatesEachFormulaAboutOnce() {
    String forces = "V_Ed: 200.%d, M_Ed: 100";
    List<String> quick = run(true, "RS", Fixtures.BEAM, forces).evaluated();
    List<String> slow = run(false, "RS", Fixtures.BEAM, forces).evaluated();
    int inFive = Collections.frequency(slow, "r_links") * 5 / CASES;
    assertThat(Collections.frequency(quick, "r_links"))
        .isBetween(inFive * 9 / 10, inFive * 11 / 10);
    // What a case evaluates once is kept as a value, and not written into its readers.
    assertThat(Collections.frequency(quick, "V_w")).isEqualTo(CASES);
  }

  @Test
  void aSecondMemberNeedsDroolsForNoneOfItsCases() {
    List<String> fired = new ArrayList<>();
    Library library = library(new RuleBase(RULES, fired::add).replaying());
    Example beam =
        Example.of(
            Yaml.read(
                "{name: M, member: {%s, cases: [{V_Ed: 10}, {V_Ed: 300}, {V_Ed: 11}, {V_Ed: 301}, {V_Ed: 12}, {V_Ed: 302}]}, expect: {verdict: pass}}"
                    .formatted(Fixtures.BEAM),
                "test"));
    beam.run(library, "EN", Detail.SUMMARY);
    fired.clear();
    beam.run(library, "EN", Detail.SUMMARY);
    // A replay tells of a rule once for a member; Drools would in each case.
    assertThat(fired)
        .containsOnlyOnce(
            "6.2.1(5) Links are needed", "6.2.1(3) The concrete suffices, and the links do better");
  }

  @Test
  void aTwistedBeamWithTwoFaces() {
    agree(
        "DE",
        Fixtures.BEAM.replace("A_sl: 1500", "A_sl_top: 4Ø16, A_sl_bottom: 3Ø20, c_vl: 40"),
        "V_Ed: %d, M_Ed: %d, T_Ed: %d");
  }

  @Test
  void aSlabThatLacksItsAggregateUnderTheLaterEdition() {
    agree(
        "EN-2023",
        "type: slab, concrete: C30/37, steel: B500B, h: 300, d: 260, A_sl: 1500",
        "V_Ed: %d, M_Ed: %d");
  }

  @Test
  void anEdgeColumnOnASlab() {
    agree(
        "EN",
        "type: punching, concrete: C30/37, steel: B500B, position: edge, c_1: 400, c_2: 300, d: 200, rho_l: 0.01",
        "V_Ed: %d, M_Ed_1: %d, M_Ed_2: %d");
  }
}
