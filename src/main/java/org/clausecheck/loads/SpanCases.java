package org.clausecheck.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.analysis.ContinuousBeam;
import org.clausecheck.formula.Numbers;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.Overview;
import org.clausecheck.tables.Unit;

/**
 * The load cases of a whole beam: sections along it, each under the load patterns that are worst
 * there.
 */
final class SpanCases implements Derivation {
  private static final String ZONES = "zones.";

  private final Loads loads;
  private final SpanLine line;
  private final double[] lengths;
  private final Map<Integer, Double> spanSteel = new HashMap<>();
  private final List<LoadPattern> patterns;
  private final Map<Integer, MemberInput> zones = new HashMap<>();
  private final List<Section> sections = new ArrayList<>();

  /**
   * One side of a position.
   *
   * @param start where its span starts
   * @param after whether it lies just after the position, not just before
   * @param cases the one with the greatest shear first
   */
  record Section(int span, double start, double x, boolean after, List<CaseInput> cases) {
    double position() {
      return start + x;
    }
  }

  SpanCases(Loads loads) {
    this.loads = loads;
    this.line =
        new SpanLine(
            loads.number("cantilever_left"),
            loads.items("spans"),
            loads.number("cantilever_right"));
    this.lengths = line.lengths();
    this.patterns = LoadPattern.of(loads, line);
    double start = 0;
    for (int span = 0; span < lengths.length; span++) {
      Set<Double> steps = steps(span, start);
      for (double x : positions(span, steps)) {
        if (x == lengths[span] || (x > 0 && steps.contains(x))) {
          sections.add(
              section(
                  span,
                  start,
                  x,
                  false,
                  x < lengths[span] ? "-" : lengths.length > span + 1 ? " left" : ""));
        }
        if (x < lengths[span]) {
          sections.add(
              section(
                  span,
                  start,
                  x,
                  true,
                  x > 0 && steps.contains(x) ? "+" : x == 0 && span > 0 ? " right" : ""));
        }
      }
      start += lengths[span];
    }
  }

  @Override
  public List<CaseInput> cases() {
    return sections.stream().flatMap(section -> section.cases().stream()).toList();
  }

  @Override
  public Overview overview(CaseInput governing) {
    return new SpanOverview(loads, line, sections, patterns).of(governing);
  }

  /** Where the shear or the reinforcement steps, so that both sides are checked. */
  private Set<Double> steps(int span, double start) {
    return Stream.of("loads.x", ZONES + "from", ZONES + "to")
        .flatMap(list -> Arrays.stream(loads.items(list)).boxed())
        .map(position -> position - start)
        .filter(x -> x > 0 && x < lengths[span])
        .collect(Collectors.toSet());
  }

  private Set<Double> positions(int span, Set<Double> steps) {
    double length = lengths[span];
    int divisions = (int) loads.number("divisions");
    TreeSet<Double> positions = new TreeSet<>(steps);
    positions.addAll(List.of(0.0, length));
    Stream.of(
            DoubleStream.of(reducedOver(span, true), length - reducedOver(span, false)),
            patterns.stream().mapToDouble(pattern -> Math.rint(pattern.beam().peak(span))).limit(3),
            IntStream.range(1, divisions).mapToDouble(i -> Math.rint(length * i / divisions)))
        .flatMapToDouble(some -> some)
        .filter(x -> x > 0 && x < length)
        .forEach(positions::add);
    return positions;
  }

  /** From a support's axis to where its shear may be taken; 0 where it may not be reduced. */
  private double reducedOver(int span, boolean atStart) {
    double[] widths = loads.items("support_width");
    if (widths.length == 0 || !line.isSupport(atStart ? span : span + 1)) {
      return 0;
    }
    int support = line.support(atStart ? span : span + 1);
    double face = widths[Math.min(support, widths.length - 1)] / 2;
    double clear = loads.number("d_clear");
    boolean pointLoadNear =
        patterns.get(0).beam().span(span).points().stream()
            .anyMatch(load -> (atStart ? load.x() : lengths[span] - load.x()) < face + 2 * clear);
    return pointLoadNear || face + clear > lengths[span] / 2 ? 0 : face + clear;
  }

  private Section section(int span, double start, double x, boolean after, String side) {
    ToDoubleFunction<LoadPattern> shear = pattern -> Math.abs(pattern.beam().shear(span, x, after));
    ToDoubleFunction<LoadPattern> moment = pattern -> pattern.beam().moment(span, x);
    List<CaseInput> cases = new ArrayList<>();
    double sagging = -1;
    double hogging = 0;
    // Down from the greatest shear, a pattern matters only if it raises the moment on one face.
    for (LoadPattern pattern :
        patterns.stream().sorted(Comparator.comparingDouble(shear).reversed()).toList()) {
      double here = moment.applyAsDouble(pattern);
      if (here < 0 ? here < hogging : here > sagging) {
        sagging = here < 0 ? sagging : here;
        hogging = Math.min(hogging, here);
        cases.add(
            loadCase(
                    "x " + Numbers.plain(start + x) + side + pattern.name(),
                    pattern,
                    span,
                    x,
                    after)
                .build(zone(start + x, after)));
      }
    }
    return new Section(span, start, x, after, cases);
  }

  private Loads.Draft loadCase(String id, LoadPattern pattern, int span, double x, boolean after) {
    ContinuousBeam beam = pattern.beam();
    double length = lengths[span];
    int end = x == 0 ? span : span + 1;
    boolean supported = (x == 0 || x == length) && line.isSupport(end);
    boolean outermost =
        supported && (end == 0 || end == lengths.length) && !line.isCantilever(span);
    Loads.Draft draft =
        loads
            .draft(id)
            .formula(
                "w_d",
                pattern.uniform(
                    span, loads.number("g_total") > loads.number("g_k") ? "g_total" : "g_k"))
            .number("L", length)
            .number("x_span", x)
            .number("M_left", beam.supportMoment(span))
            .number("M_right", beam.supportMoment(span + 1))
            .number("V_P", beam.span(span).pointShear(x, after))
            .number("M_P", beam.span(span).pointMoment(x))
            .number("at_support", supported ? 1 : 0)
            .number("at_end", outermost ? 1 : 0)
            .formula("V_Ed", "abs(V_line)")
            .formula("M_Ed", "M_line");
    if (supported) {
      draft.number(
          "R_least",
          Unit.KN.withoutRoundOff(
              patterns.stream()
                  .mapToDouble(any -> any.beam().reaction(end))
                  .reduce(LoadPattern.leastReaction(loads, line, end), Math::min)));
    }
    if (loads.type().symbols().find("l_span").isPresent()) {
      draft
          .number("to_pin", fallsToAPin(beam, span, x, after) ? 1 : 0)
          .number("l_span", length)
          .number("held_ends", line.heldEnds(span));
      draft
          .number(
              "A_span_most",
              supported && !line.isCantilever(span)
                  ? spanSteel.computeIfAbsent(span, this::steelIn)
                  : 0)
          .number("simple_end", outermost ? 1 : 0);
    }
    if (loads.number("hung_share") > 0) {
      draft.formula("q_hung", "hung_share * w_d");
    }
    double shear = beam.shear(span, x, after);
    double toD = shear > 0 ? reducedOver(span, true) - x : x - (length - reducedOver(span, false));
    // Only where the shear keeps its sign that far, so that it is the support that presses on the
    // beam.
    if (toD > 0 && Math.abs(shear) > beam.span(span).uniform() * toD) {
      draft.number("to_d", toD).formula("V_Ed_red", "V_reduced");
    }
    if (loads.type().symbols().find("M_Ed_max").isPresent()) {
      double here = Unit.KNM.withoutRoundOff(beam.moment(span, x));
      DoubleStream extremes =
          patterns.stream()
              .map(LoadPattern::beam)
              .flatMapToDouble(
                  any ->
                      here < 0
                          ? DoubleStream.of(any.supportMoment(span), any.supportMoment(span + 1))
                          : DoubleStream.of(any.moment(span, any.peak(span))));
      draft.number("M_Ed_max", extremes.reduce(here, here < 0 ? Math::min : Math::max));
    }
    return draft;
  }

  /** Whether a simple end lies the way that the moment falls, so that no hogging can shift here. */
  private boolean fallsToAPin(ContinuousBeam beam, int span, double x, boolean after) {
    return !line.isCantilever(span)
        && (beam.shear(span, x, after) > 0 ? span == 0 : span == lengths.length - 1);
  }

  /** The bottom bars where a span's moment is greatest. */
  private double steelIn(int span) {
    double start = Arrays.stream(lengths, 0, span).sum();
    return new Loads(
            loads.verifier(), zone(start + patterns.get(0).beam().peak(span), true), new BitSet())
        .number("A_sagging");
  }

  /** The member with the links and bars that it has at a position. */
  private MemberInput zone(double position, boolean after) {
    double[] from = loads.items(ZONES + "from");
    double[] to = loads.items(ZONES + "to");
    return IntStream.range(0, from.length)
        .filter(
            i ->
                after
                    ? from[i] <= position && position < to[i]
                    : from[i] < position && position <= to[i])
        .mapToObj(i -> zones.computeIfAbsent(i, zone -> loads.member().overlaid(ZONES, zone)))
        .findFirst()
        .orElse(loads.member());
  }
}
