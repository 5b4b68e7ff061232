package org.clausecheck.analysis;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A beam of constant section on knife-edge supports, solved by the three-moment equation. Loads act
 * downwards, a sagging moment is positive, and positions are from a span's first support.
 */
public final class ContinuousBeam {
  private final List<Span> spans;
  private final double[] supportMoments;

  /** A force at a position. */
  public record PointLoad(double x, double force) {}

  /** One span with its loads. */
  public record Span(double length, double uniform, List<PointLoad> points) {
    /** The shear of the point loads on a simple span, just before or just after a position. */
    public double pointShear(double x, boolean after) {
      return points.stream()
          .mapToDouble(
              load ->
                  load.force()
                      * ((load.x() < x || (after && load.x() == x) ? 0 : 1) - load.x() / length))
          .sum();
    }

    /** The moment of the point loads on a simple span. */
    public double pointMoment(double x) {
      return points.stream()
          .mapToDouble(
              load ->
                  load.force() * Math.min(x, load.x()) * (length - Math.max(x, load.x())) / length)
          .sum();
    }

    /** The moment at the root, if this is a cantilever. */
    private double rootMoment(boolean atStart) {
      return -uniform * length * length / 2
          - points.stream()
              .mapToDouble(load -> load.force() * (atStart ? load.x() : length - load.x()))
              .sum();
    }

    /** Six times EI times the simple span's rotation at one end. */
    private double rotation(boolean atStart) {
      return uniform * Math.pow(length, 3) / 4
          + points.stream()
              .mapToDouble(
                  load -> {
                    double far = atStart ? length - load.x() : load.x();
                    return load.force() * far * (length * length - far * far) / length;
                  })
              .sum();
    }
  }

  public ContinuousBeam(List<Span> spans) {
    this(spans, false, false);
  }

  /** A beam whose first or last span may be a cantilever. A lone one is fixed at its start. */
  public ContinuousBeam(List<Span> spans, boolean freeStart, boolean freeEnd) {
    int count = spans.size();
    this.spans = List.copyOf(spans);
    this.supportMoments = new double[count + 1];
    // The equations are tridiagonal: eliminate forwards, then substitute back.
    double[] carry = new double[count + 1];
    int first = freeStart ? 1 : 0;
    int last = freeEnd ? count - 1 : count;
    if (freeStart) {
      supportMoments[first] = spans.get(0).rootMoment(false);
    }
    if (freeEnd) {
      supportMoments[last] = spans.get(last).rootMoment(true);
    }
    for (int i = first + 1; i < last; i++) {
      Span left = spans.get(i - 1);
      Span right = spans.get(i);
      double pivot = 2 * (left.length() + right.length()) - left.length() * carry[i - 1];
      carry[i] = right.length() / pivot;
      supportMoments[i] =
          (-left.rotation(false) - right.rotation(true) - left.length() * supportMoments[i - 1])
              / pivot;
    }
    for (int i = last - 1; i > first; i--) {
      supportMoments[i] -= carry[i] * supportMoments[i + 1];
    }
  }

  /**
   * The spans that carry the variable load in the patterns that give each extreme: all, alternate,
   * and astride each support.
   */
  public static List<BitSet> patterns(int spans) {
    Set<BitSet> patterns = new LinkedHashSet<>();
    patterns.add(loaded(spans, span -> true));
    patterns.add(loaded(spans, span -> span % 2 == 0));
    patterns.add(loaded(spans, span -> span % 2 == 1));
    for (int parity = 0; parity < 2; parity++) {
      for (int support = 1; support < spans; support++) {
        patterns.add(alternatingFrom(support, parity, spans));
      }
    }
    return List.copyOf(patterns);
  }

  /** Every other span on both sides of a support: from those beside it, or with 1 from the next. */
  private static BitSet alternatingFrom(int support, int parity, int spans) {
    return loaded(
        spans, span -> (span < support ? support - 1 - span : span - support) % 2 == parity);
  }

  private static BitSet loaded(int spans, IntPredicate isLoaded) {
    return IntStream.range(0, spans).filter(isLoaded).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  public Span span(int span) {
    return spans.get(span);
  }

  public double supportMoment(int support) {
    return supportMoments[support];
  }

  /** The shear just before or just after a position. */
  public double shear(int span, double x, boolean after) {
    Span loaded = spans.get(span);
    return loaded.uniform() * (loaded.length() / 2 - x)
        + (supportMoments[span + 1] - supportMoments[span]) / loaded.length()
        + loaded.pointShear(x, after);
  }

  public double moment(int span, double x) {
    Span loaded = spans.get(span);
    double share = x / loaded.length();
    return loaded.uniform() * x * (loaded.length() - x) / 2
        + supportMoments[span] * (1 - share)
        + supportMoments[span + 1] * share
        + loaded.pointMoment(x);
  }

  /** The reaction, upwards, without any load that stands on the support itself. */
  public double reaction(int support) {
    return (support < spans.size() ? shear(support, 0, true) : 0)
        - (support > 0 ? shear(support - 1, spans.get(support - 1).length(), false) : 0);
  }

  /** Where a span's moment is greatest: where its shear, which only falls, passes zero. */
  public double peak(int span) {
    double low = 0;
    double high = spans.get(span).length();
    while (high - low > 1e-7) {
      double middle = (low + high) / 2;
      if (shear(span, middle, true) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
