package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.clausecheck.Fixtures;
import org.clausecheck.report.Format;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Footing;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Check;

class BeamPropertiesTest {
  @Provide
  Arbitrary<String> annexes() {
    return Arbitraries.of(Fixtures.PRODUCT.library().annexes().ids());
  }

  @Provide
  Arbitrary<String> sections() {
    return Combinators.combine(
            Arbitraries.of("beam", "slab"),
            Arbitraries.integers().between(12, 90),
            Arbitraries.integers().between(150, 1200),
            Arbitraries.integers().between(120, 1500),
            Arbitraries.integers().between(0, 80),
            Arbitraries.integers().between(45, 90))
        .as(
            (type, strength, width, depth, steel, alpha) ->
                "type: %s, f_ck: %d, steel: B500B, b_w: %d, d: %d, h: %d, A_sl: %d, alpha: %d, c_vl: 30"
                    .formatted(type, strength, width, depth, depth + 50, 100 * steel, alpha));
  }

  @Provide
  Arbitrary<String> actions() {
    return Combinators.combine(
            Arbitraries.integers().between(-2000, 2000),
            Arbitraries.integers().between(-1500, 6000),
            Arbitraries.of("", ", M_Ed: 0", ", M_Ed: -150"),
            Arbitraries.of("persistent", "accidental", "seismic"))
        .as("V_Ed: %d, N_Ed: %d%s, situation: %s"::formatted);
  }

  @Provide
  Arbitrary<String> links() {
    return Arbitraries.of(
        "",
        ", links: none",
        ", links: Ø8/200",
        ", links: Ø12/75, legs: 4",
        ", links: Ø10/150, theta: 30");
  }

  private static Result verify(String annex, List<String> members) {
    return Fixtures.verify(
        "annex: " + annex + "\nmembers: [{" + String.join("}, {", members) + "}]");
  }

  @Property(seed = "1")
  void moreLinksNeverLowerTheResistance(
      @ForAll("annexes") String annex,
      @ForAll("sections") String section,
      @ForAll @IntRange(min = 1, max = 2000) int shear,
      @ForAll @IntRange(min = 30, max = 900) int area,
      @ForAll @IntRange(min = 1, max = 500) int more) {
    double[] resistance =
        verify(
                annex,
                Stream.of(area, area + more)
                    .map(links -> section + ", s: 150, A_sw: " + links + ", V_Ed: " + shear)
                    .toList())
            .members()
            .stream()
            .mapToDouble(
                member ->
                    Math.min(Fixtures.value(member, "V_Rd_s"), Fixtures.value(member, "V_Rd_max")))
            .toArray();
    assertThat(resistance[1]).isGreaterThanOrEqualTo(resistance[0] * (1 - 1e-9));
  }

  @Property(seed = "2", tries = 60)
  void theOrderOfCasesAndMembersChangesNothing(
      @ForAll("annexes") String annex,
      @ForAll("sections") String section,
      @ForAll("links") String links,
      @ForAll @Size(min = 2, max = 5) List<@net.jqwik.api.From("actions") String> actions,
      @ForAll Random random) {
    List<String> cases =
        new ArrayList<>(
            IntStream.range(0, actions.size())
                .mapToObj(i -> "{id: c" + i + ", " + actions.get(i) + "}")
                .toList());
    String other = "id: other, " + Fixtures.BEAM + ", V_Ed: 250";
    MemberResult first =
        verify(annex, List.of("id: M, " + section + links + ", cases: " + cases, other))
            .members()
            .get(0);
    Collections.shuffle(cases, random);
    MemberResult second =
        verify(annex, List.of(other, "id: M, " + section + links + ", cases: " + cases))
            .members()
            .get(1);
    assertThat(first.errors()).isEmpty();
    assertThat(second.checks()).isEqualTo(first.checks());
    assertThat(second.notes()).isEqualTo(first.notes());
    assertThat(second.governing()).isEqualTo(first.governing());
  }

  @Property(seed = "3")
  void aCaseGivesTheSameAloneAsAfterAnother(
      @ForAll("annexes") String annex,
      @ForAll("sections") String section,
      @ForAll("links") String links,
      @ForAll("actions") String first,
      @ForAll("actions") String second) {
    MemberResult member =
        verify(annex, List.of(section + links + ", cases: [{" + first + "}, {" + second + "}]"))
            .members()
            .get(0);
    // The working of each case is done afresh, so it is an independent run of that case alone.
    assertThat(member.checks())
        .isNotEmpty()
        .allSatisfy(
            worst -> {
              CheckResult alone =
                  member.cases().stream()
                      .map(loadCase -> loadCase.checks().get(worst.check().index()))
                      .min(
                          Comparator.comparing(CheckResult::status)
                              .thenComparing(check -> check.footing() == Footing.SWITCH)
                              .thenComparingDouble(check -> -check.severity()))
                      .orElseThrow();
              assertThat(worst.status()).isEqualTo(alone.status());
              assertThat(worst.comparison()).isEqualTo(alone.comparison());
            });
  }

  @Property(seed = "4", tries = 400)
  void noInputGivesNaNOrAPassWithoutAResistance(
      @ForAll("annexes") String annex,
      @ForAll("sections") String section,
      @ForAll("links") String links,
      @ForAll("actions") String actions) {
    Result result = verify(annex, List.of(section + links + ", " + actions));
    MemberResult member = result.members().get(0);
    assertThat(member.errors()).isEmpty();
    assertThat(Fixtures.text(result, Format.JSON))
        .doesNotContain("NaN", "Infinity", "no finite value", "\"value\" : null");
    if (member.verdict() == Verdict.PASS) {
      double shear = Fixtures.value(member, "V_Ed") * (1 - 1e-9);
      assertThat(
              shear <= Fixtures.value(member, "V_Rd_c")
                  || shear
                      <= Math.min(
                          Fixtures.value(member, "V_Rd_s"), Fixtures.value(member, "V_Rd_max")))
          .isTrue();
      assertThat(member.governing().check().kind()).isEqualTo(Check.Kind.RESISTANCE);
    }
  }
}
