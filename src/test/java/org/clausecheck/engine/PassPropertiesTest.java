package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.formula.Numbers;
import org.clausecheck.input.Source;
import org.clausecheck.report.catalogue.CatalogueJson;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Footing;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Verdict;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Unit;
import org.junit.jupiter.api.Test;

/** What a pass means, over every member type and action of the catalogue. */
class PassPropertiesTest {
  private static final Library LIBRARY = Fixtures.PRODUCT.library();

  /**
   * A prestress whose whole range the concrete can carry, a stress at whose sign 6.2.5(1) itself
   * has a step, and the caps of the chord, which only relieve it.
   */
  private static final Set<String> EXEMPT = Set.of("sigma_cp", "sigma_n", "M_Ed_max", "M_Ed_cap");

  /** What only capacity design asks for. */
  private static final Set<String> OF_HINGES = Set.of("V_g", "N_Ed_least", "N_Ed_most");

  /** Twice the round-off, in a field's unit. */
  private static final double TRACE = 0.002;

  private record Subject(String name, MemberType type, ObjectNode member) {}

  /**
   * A few of each type's worked examples that pass with one case. A new example displaces at most
   * one.
   */
  private static List<Subject> passing() {
    List<Example> examples = new ArrayList<>(WorkedExamples.all());
    examples.sort(
        Comparator.comparingInt(example -> new Random(example.name().hashCode()).nextInt()));
    return LIBRARY.catalogue().types().stream()
        .flatMap(
            type ->
                examples.stream()
                    .filter(
                        example ->
                            Stream.of("annex", "parameters", "scope")
                                .noneMatch(example.content()::has))
                    .map(
                        example ->
                            new Subject(
                                example.name(),
                                type,
                                (ObjectNode) CatalogueJson.tree(example.content().get("member"))))
                    .filter(subject -> subject.member().path("type").asText().equals(type.name()))
                    .filter(
                        subject ->
                            Stream.of("cases", "permanent", "variable", "seismic")
                                .noneMatch(subject.member()::has))
                    .filter(subject -> run(subject.member()).verdict() == Verdict.PASS)
                    .limit(Integer.getInteger("subjects", 12)))
        .toList();
  }

  private static MemberResult run(ObjectNode member) {
    return Fixtures.PRODUCT
        .verify(
            Source.of("input.json", "{\"annex\": \"EN\", \"members\": [" + member + "]}"),
            Request.USUAL.withOptions(Options.USUAL.withRemedies(false)))
        .members()
        .get(0);
  }

  private static List<Field> loads(Subject subject) {
    MemberType type = subject.type();
    String ductility = subject.member().at("/ductility/class").asText();
    boolean hinged =
        ductility.matches("DC[MH]")
            && subject.member().path("situation").asText().equals("seismic");
    return type.offered().stream()
        .filter(field -> ductility.isEmpty() || hinged || !OF_HINGES.contains(field.key()))
        .filter(
            field ->
                type.actionIndex(field.key()) >= 0 || Set.of("g_k", "q_k").contains(field.key()))
        .filter(
            field ->
                Set.of(Unit.KN, Unit.KNM, Unit.KN_PER_M, Unit.KN_PER_M2, Unit.MPA)
                    .contains(field.symbol().unit()))
        .filter(field -> !EXEMPT.contains(field.key()))
        .toList();
  }

  private static ObjectNode withTrace(ObjectNode member, Field field, double sign) {
    return member.deepCopy().put(field.key(), sign * TRACE);
  }

  /** What the trace itself uses of a resistance, which counts where that is next to nothing. */
  private static double ownShare(CheckResult check, Field load) {
    CheckResult.Comparison sides = check.comparison();
    return sides.unit() == load.symbol().unit()
        ? TRACE * sides.unit().size() / sides.capacity()
        : 0;
  }

  private static final List<Subject> PASSING = passing();

  @Test
  void everyTypeHasAMemberThatPassesStrictly() {
    assertThat(
            WorkedExamples.all().stream()
                .filter(example -> example.content().flag("strict"))
                .filter(
                    example -> example.run(LIBRARY, Annex.RECOMMENDED).verdict() == Verdict.PASS)
                .map(example -> example.content().get("member").mapping().get("type").text()))
        .containsAll(LIBRARY.catalogue().types().stream().map(MemberType::name).toList());
  }

  @Test
  void noActionGrowsWithoutBoundAndStillPasses() {
    assertThat(PASSING.stream().map(Subject::type).distinct())
        .hasSameSizeAs(LIBRARY.catalogue().types());
    List<String> passes = new ArrayList<>();
    for (Subject subject : PASSING) {
      List<Field> loads = loads(subject);
      for (Field load : loads) {
        Range range = load.symbol().meaning().range();
        for (double limit : new double[] {range.least(), range.most()}) {
          if (Math.abs(limit) < 0.01 * range.most()) {
            continue;
          }
          ObjectNode huge =
              subject.member().deepCopy().put(load.key(), limit / load.symbol().unit().size());
          Stream.concat(
                  Stream.of(huge),
                  loads.stream()
                      .filter(other -> !huge.has(other.key()))
                      .map(other -> withTrace(huge, other, 1)))
              .filter(member -> run(member).verdict() == Verdict.PASS)
              .findFirst()
              .ifPresent(member -> passes.add(subject.name() + ": " + member));
        }
      }
    }
    assertThat(passes).isEmpty();
  }

  @Test
  void aTraceOfAForceMovesNoUtilisation() {
    List<String> moved = new ArrayList<>();
    for (Subject subject : PASSING) {
      for (Field load : loads(subject)) {
        MemberResult without = run(subject.member().deepCopy().put(load.key(), 0));
        if (subject.member().has(load.key()) || !without.errors().isEmpty()) {
          continue;
        }
        for (double sign :
            load.symbol().meaning().range().least() < 0 ? List.of(1.0, -1.0) : List.of(1.0)) {
          MemberResult with = run(withTrace(subject.member(), load, sign));
          without.checks().stream()
              .filter(check -> check.utilisation().isPresent())
              // With no moment, 7.4.2 presumes that all the steel is needed.
              .filter(
                  check -> !(check.check().id().equals("span-depth") && load.key().equals("M_Ed")))
              .forEach(
                  check ->
                      with.check(check.check().id())
                          .filter(other -> other.utilisation().isPresent())
                          .filter(
                              other ->
                                  Math.abs(other.severity() - check.severity())
                                      > 0.01 * Math.max(check.severity(), 0.1)
                                          + ownShare(other, load))
                          .ifPresent(
                              other ->
                                  moved.add(
                                      "%s, %s: %s from %s to %s"
                                          .formatted(
                                              subject.name(),
                                              load.key(),
                                              check.check().id(),
                                              check.severity(),
                                              other.severity()))));
        }
      }
    }
    assertThat(moved).isEmpty();
  }

  private static String beam(Random random) {
    int depth = 300 + random.nextInt(600);
    return ("type: beam, f_ck: %d, steel: B500B, b_w: %d, d: %d, h: %d, cover: 30, A_sl_top: %dØ16, A_sl_bottom: %dØ20,"
            + " torsion: {closed: true, corner_bars: true, s_bars: 300}")
        .formatted(
            20 + random.nextInt(60),
            250 + random.nextInt(250),
            depth,
            depth + 50,
            2 + random.nextInt(4),
            2 + random.nextInt(4));
  }

  /** V, M, T and the two minor-axis actions, of which any but the first may be zero. */
  private static double[] forces(Random random) {
    return new double[] {
      10 + random.nextInt(300),
      random.nextInt(300) - 150,
      random.nextInt(2) * random.nextInt(30),
      random.nextInt(2) * random.nextInt(60),
      random.nextInt(2) * random.nextInt(30)
    };
  }

  private static double greatest(String beam, int spacing, double[] forces, double factor) {
    Object[] scaled =
        Arrays.stream(forces).mapToObj(force -> Numbers.plain(force * factor)).toArray();
    MemberResult member =
        Fixtures.member(
            beam
                + ", links: Ø10/"
                + spacing
                + " mm, V_Ed: %s, M_Ed: %s, T_Ed: %s, V_Ed_minor: %s, M_Ed_minor: %s"
                    .formatted(scaled));
    assertThat(member.errors()).isEmpty();
    return member.checks().stream()
        .filter(
            check ->
                check.check().kind() == Check.Kind.RESISTANCE
                    && check.footing() != Footing.SWITCH
                    && check.utilisation().isPresent())
        .mapToDouble(CheckResult::severity)
        .max()
        .orElseThrow();
  }

  @Test
  void greaterForcesNeverLowerABeamsUtilisationAndMoreLinksNeverRaiseIt() {
    Random random = new Random(6);
    for (int i = 0; i < 60; i++) {
      String beam = beam(random);
      double[] forces = forces(random);
      int spacing = 100 + random.nextInt(200);
      double usual = greatest(beam, spacing, forces, 1);
      String what = beam + ", links at " + spacing + ", " + Arrays.toString(forces);
      assertThat(greatest(beam, spacing, forces, 1 + random.nextDouble()))
          .as(what)
          .isGreaterThanOrEqualTo(usual * 0.9999);
      assertThat(greatest(beam, 40 + random.nextInt(60), forces, 1))
          .as(what)
          .isLessThanOrEqualTo(usual * 1.0001);
    }
  }
}
