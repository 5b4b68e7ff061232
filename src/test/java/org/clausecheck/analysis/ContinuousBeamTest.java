package org.clausecheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class ContinuousBeamTest {
  private static ContinuousBeam.Span span(
      double length, double uniform, ContinuousBeam.PointLoad... points) {
    return new ContinuousBeam.Span(length, uniform, List.of(points));
  }

  @Test
  void givesTheTextbookCoefficientsOfFourEqualSpans() {
    ContinuousBeam beam = new ContinuousBeam(Collections.nCopies(4, span(1, 28)));
    assertThat(IntStream.rangeClosed(0, 4).mapToDouble(beam::supportMoment).toArray())
        .containsExactly(new double[] {0, -3, -2, -3, 0}, Offset.offset(1e-9));
    assertThat(IntStream.rangeClosed(0, 4).mapToDouble(beam::reaction).toArray())
        .containsExactly(new double[] {11, 32, 26, 32, 11}, Offset.offset(1e-9));
    assertThat(beam.peak(0)).isCloseTo(11.0 / 28, withinPercentage(1e-3));
  }

  @Test
  void carriesAnOverhangsMomentOverToTheNextSupport() {
    // The root takes -2 * 2^2 / 2. Two equal unloaded spans pass on a quarter, with the other sign.
    ContinuousBeam beam =
        new ContinuousBeam(List.of(span(2, 2), span(5, 0), span(5, 0)), true, false);
    assertThat(IntStream.rangeClosed(0, 3).mapToDouble(beam::supportMoment).toArray())
        .containsExactly(new double[] {0, -4, 1, 0}, Offset.offset(1e-9));
  }

  @Test
  void takesAPointLoadOnUnequalSpans() {
    // M = -P a (L1^2 - a^2) / (2 L1 (L1 + L2)) = -10 * 1 * 15 / 80
    ContinuousBeam beam =
        new ContinuousBeam(List.of(span(4, 0, new ContinuousBeam.PointLoad(1, 10)), span(6, 0)));
    assertThat(beam.supportMoment(1)).isEqualTo(-1.875);
    assertThat(
            List.of(
                beam.shear(0, 1, false),
                beam.shear(0, 1, true),
                beam.moment(0, 1),
                beam.reaction(2)))
        .containsExactly(7.03125, -2.96875, 7.03125, -0.3125);
    assertThat(
            new ContinuousBeam(List.of(span(6, 0), span(4, 0, new ContinuousBeam.PointLoad(3, 10))))
                .supportMoment(1))
        .isEqualTo(-1.875);
  }

  @Test
  void itsFewPatternsReachTheExtremesOfAll() {
    double[] lengths = {4, 7, 3, 6, 5};
    Function<BitSet, ContinuousBeam> under =
        loaded ->
            new ContinuousBeam(
                IntStream.range(0, 5)
                    .mapToObj(i -> span(lengths[i], loaded.get(i) ? 3 : 1))
                    .toList());
    List<ContinuousBeam> few = ContinuousBeam.patterns(5).stream().map(under).toList();
    List<ContinuousBeam> all =
        IntStream.range(0, 32)
            .mapToObj(mask -> under.apply(BitSet.valueOf(new long[] {mask})))
            .toList();
    IntStream.range(0, 5)
        .forEach(
            i ->
                Stream.<ToDoubleFunction<ContinuousBeam>>of(
                        beam -> beam.shear(i, 0, true),
                        beam -> -beam.shear(i, lengths[i], false),
                        beam -> -beam.supportMoment(i),
                        beam -> beam.supportMoment(i),
                        beam -> beam.moment(i, lengths[i] / 2),
                        beam -> -beam.moment(i, lengths[i] / 2))
                    .forEach(
                        effect ->
                            assertThat(few.stream().mapToDouble(effect).max())
                                .isEqualTo(all.stream().mapToDouble(effect).max())));
  }
}
