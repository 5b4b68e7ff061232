package org.clausecheck.loads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.analysis.ContinuousBeam;

/** The lengths of a beam from its start: any cantilevers, and the spans between them. */
final class SpanLine {
  private final double[] lengths;
  private final boolean freeStart;
  private final boolean freeEnd;

  SpanLine(double before, double[] spans, double after) {
    this.freeStart = before > 0;
    this.freeEnd = after > 0;
    this.lengths =
        Stream.of(DoubleStream.of(before), Arrays.stream(spans), DoubleStream.of(after))
            .flatMapToDouble(some -> some)
            .filter(length -> length > 0)
            .toArray();
  }

  double[] lengths() {
    return lengths.clone();
  }

  ContinuousBeam beam(List<ContinuousBeam.Span> loaded) {
    return new ContinuousBeam(loaded, freeStart, freeEnd);
  }

  /** Whether the end of a length, counted from 0 at the beam's start, rests on a support. */
  boolean isSupport(int end) {
    return !(freeStart && end == 0) && !(freeEnd && end == lengths.length);
  }

  boolean isCantilever(int span) {
    return !isSupport(span) || !isSupport(span + 1);
  }

  /** The number of a support, from 0. */
  int support(int end) {
    return freeStart ? end - 1 : end;
  }

  /** How many of a span's ends go on into another span; -1 for a cantilever. */
  int heldEnds(int span) {
    return isCantilever(span)
        ? -1
        : (int)
            IntStream.of(span - 1, span + 1)
                .filter(other -> other >= 0 && other < lengths.length && !isCantilever(other))
                .count();
  }
}
