package org.clausecheck.loads;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.clausecheck.analysis.ContinuousBeam;

/**
 * A beam under one arrangement of its design loads.
 *
 * @param permanent the symbol of the factor on the permanent load
 * @param loaded the spans that carry the variable load
 */
record LoadPattern(String permanent, BitSet loaded, ContinuousBeam beam, String name) {
  private static final String UNFAVOURABLE = "gamma_G_sup";

  /** The arrangements that give the extremes; the first has every load at its greatest. */
  static List<LoadPattern> of(Loads loads, SpanLine line) {
    double[] lengths = line.lengths();
    List<BitSet> patterns = ContinuousBeam.patterns(lengths.length);
    // On one span, point loads that come and go can still reverse the shear.
    boolean points = loads.items("loads.x").length > 0;
    boolean varied = (lengths.length > 1 || points) && loads.number("patterned") == 1;
    // Unpatterned, the variable load can still be absent as a whole.
    List<BitSet> tried =
        varied
            ? patterns
            : points ? List.of(patterns.get(0), new BitSet()) : patterns.subList(0, 1);
    return (tried.size() > 1 ? Stream.of(UNFAVOURABLE, "gamma_G_inf") : Stream.of(UNFAVOURABLE))
        .flatMap(
            permanent ->
                tried.stream()
                    .map(
                        loaded ->
                            new LoadPattern(
                                permanent,
                                loaded,
                                beam(
                                    loads,
                                    line,
                                    span -> loads.number(permanent),
                                    span -> loaded.get(span) ? loads.number("gamma_Q") : 0),
                                tried.size() > 1 ? name(permanent, loaded) : "")))
        .toList();
  }

  /** The formula of the design uniform load on a span. */
  String uniform(int span, String load) {
    return permanent + " * " + load + (loaded.get(span) ? " + gamma_Q * q_k" : "");
  }

  private static String name(String permanent, BitSet loaded) {
    return (permanent.equals(UNFAVOURABLE) ? ", G" : ", G inf")
        + (loaded.isEmpty()
            ? ""
            : loaded.stream()
                .mapToObj(span -> String.valueOf(span + 1))
                .collect(joining("+", " + Q on ", "")));
  }

  /**
   * A support's least reaction in static equilibrium, where each span's weight takes its own
   * factor.
   */
  static double leastReaction(Loads loads, SpanLine line, int end) {
    double permanent = 0;
    double[] variable = new double[line.lengths().length];
    for (int i = 0; i < variable.length; i++) {
      int only = i;
      IntToDoubleFunction alone = span -> span == only ? 1 : 0;
      double weight = beam(loads, line, alone, span -> 0).reaction(end);
      permanent += weight * loads.number(weight > 0 ? "gamma_G_stb" : "gamma_G_dst");
      variable[i] = beam(loads, line, span -> 0, alone).reaction(end);
    }
    boolean patterned = loads.number("patterned") == 1;
    return permanent
        + loads.number("gamma_Q")
            * Math.min(Arrays.stream(variable).filter(part -> part < 0 || !patterned).sum(), 0);
  }

  private static ContinuousBeam beam(
      Loads loads, SpanLine line, IntToDoubleFunction permanent, IntToDoubleFunction variable) {
    double[] lengths = line.lengths();
    double[] positions = loads.items("loads.x");

    List<ContinuousBeam.Span> spans = new ArrayList<>();
    double start = 0;
    for (int span = 0; span < lengths.length; span++) {
      double onPermanent = permanent.applyAsDouble(span);
      double onVariable = variable.applyAsDouble(span);
      List<ContinuousBeam.PointLoad> points = new ArrayList<>();
      for (int i = 0; i < positions.length; i++) {
        if (positions[i] >= start
            && (positions[i] < start + lengths[span] || !line.isSupport(span + 1))) {
          points.add(
              new ContinuousBeam.PointLoad(
                  positions[i] - start,
                  onPermanent * loads.items("loads.G_k")[i]
                      + onVariable * loads.items("loads.Q_k")[i]));
        }
      }
      spans.add(
          new ContinuousBeam.Span(
              lengths[span],
              onPermanent * loads.number("g_total") + onVariable * loads.number("q_k"),
              points));
      start += lengths[span];
    }
    return line.beam(spans);
  }
}
