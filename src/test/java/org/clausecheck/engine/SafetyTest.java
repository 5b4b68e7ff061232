package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Node;
import org.clausecheck.document.Yaml;
import org.clausecheck.formula.Printer;
import org.clausecheck.input.documents.MemberReader;
import org.clausecheck.report.Format;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;
import org.clausecheck.result.Value;
import org.clausecheck.result.Verdict;
import org.clausecheck.run.MemberRuns;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Shipped;
import org.drools.modelcompiler.KieBaseBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must never read as a pass. */
class SafetyTest {
  private static MemberResult overridden(String parameters) {
    return Fixtures.verify(
            "annex: EN\nparameters: {%s}\nmembers: [{%s, V_Ed: 250}]"
                .formatted(parameters, Fixtures.BEAM))
        .members()
        .get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s_l_max: sqrt(0 - d)", "s_l_max: d / 0", "s_l_max: 10^(d * d)"})
  void aLimitWithNoFiniteValueFails(String parameters) {
    CheckResult check = overridden(parameters).check("link-spacing").orElseThrow();
    assertThat(check.status()).isEqualTo(Status.FAIL);
    assertThat(check.reason()).isEqualTo("s_l_max has no finite value");
  }

  @Test
  void aConditionWithNoFiniteValueRefusesTheMember() {
    assertThat(overridden("v_min: sqrt(0 - d)").errors())
        .extracting(InputError::field)
        .containsOnly("v_min");
  }

  @Test
  void aParameterThatComesOutOfRangeRefusesTheMember() {
    assertThat(overridden("gamma_c: 100 / d").errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("0.181818", "1 to 3"));
  }

  @Test
  void checksBehindAnUndecidedConditionAreNotChecked() {
    MemberResult member = overridden("v_min: c_vl / 100");
    assertThat(member.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(member.check("shear-links").orElseThrow().needs()).containsExactly("c_vl");
  }

  @Test
  void withNoRuleFiringNothingPasses() {
    Library silent =
        Library.of(
            Shipped.files("clause-tables/"),
            Shipped.files("rules/"),
            CompletableFuture.completedFuture(
                new RuleBase(KieBaseBuilder.createKieBaseFromModel(List.of()), rule -> {})),
            UnaryOperator.identity());
    Node beam = Yaml.read("{" + Fixtures.BEAM + ", V_Ed: 1}", "beam");
    MemberResult member =
        new MemberRuns(silent.verifier("EN", Map.of(), beam.place()), Options.USUAL)
            .verify(MemberReader.read(beam, "B", silent.catalogue()));
    assertThat(member.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(member.checks())
        .isNotEmpty()
        .allMatch(check -> check.status() == Status.NOT_CHECKED);
  }

  @Test
  void aHairOverTheLimitFailsAndReadsSo() {
    Result result =
        Fixtures.verify(
            "annex: EN\nparameters: {s_l_max: 199.99999}\nmembers: [{"
                + Fixtures.BEAM
                + ", V_Ed: 250}]");
    assertThat(Fixtures.text(result, Format.TEXT))
        .contains("fails at 1.0000001,", "Overridden: s_l_max = 199.99999");
    assertThat(Fixtures.text(result, Format.JSON)).contains("\"utilisation\" : 1.00000005");
  }

  @Test
  void noCapacityFailsEvenWithNoDemand() {
    CheckResult governing =
        Fixtures.member(
                "type: slab, concrete: C30/37, steel: B500B, h: 300, d: 260, A_sl: 5000, N_Ed: -2000, V_Ed: 0")
            .governing();
    assertThat(governing.status()).isEqualTo(Status.FAIL);
    assertThat(governing.utilisation()).isEmpty();
  }

  @Test
  void aValueSaysWhereItCameFrom() throws IOException {
    MemberResult member = Fixtures.verify(Files.readString(Fixtures.BELGRADE)).members().get(0);
    Value limit = member.cases().get(0).values().get("s_l_max");
    assertThat(Printer.text(limit.working().substituted())).isEqualTo("min(0.55 * 445, 300)");
    assertThat(limit.working().branches())
        .contains("where V_design <= 0.6 * V_Rd_max_bands", "0.55 * d governs over 300");
    assertThat(limit.definition().origin())
        .extracting(Origin::annex, Origin::provenance)
        .containsExactly("RS", Origin.Provenance.QUOTED);
    assertThat(member.assumed())
        .contains("alpha_cw")
        .doesNotContain("gamma_c", "s_l_max", "A_s_min");
  }
}
