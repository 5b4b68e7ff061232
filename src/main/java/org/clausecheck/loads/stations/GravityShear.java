package org.clausecheck.loads.stations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clausecheck.geometry.Point;

/**
 * The shear that one combination's loads would give a simple span: its own, less that of its end
 * moments.
 */
final class GravityShear {
  /** The share of the moments' range by which shears and moments may disagree. */
  private static final double TOLERANCE = 0.03;

  private final List<Point> line;

  /** A section's position, the size of its shear, and its moment, sagging positive. */
  record Section(double x, double shear, double moment) {}

  private GravityShear(List<Point> line) {
    this.line = line;
  }

  /**
   * Shears come without their signs. Under loads that act downwards they turn from positive to
   * negative once, at the place that best explains the moments. If none does, there is no answer.
   */
  static Optional<GravityShear> of(List<Section> sections) {
    int last = sections.size() - 1;
    double length = last < 1 ? 0 : sections.get(last).x() - sections.get(0).x();
    int turn =
        IntStream.rangeClosed(0, last + 1)
            .boxed()
            .min(Comparator.comparingDouble(at -> misfit(sections, at, 0)))
            .orElse(0);
    double size =
        sections.stream()
            .mapToDouble(section -> Math.abs(section.moment()) + section.shear() * length / 4)
            .max()
            .orElse(0);
    if (!(length > 0 && misfit(sections, turn, 1) <= TOLERANCE * size)) {
      return Optional.empty();
    }
    double ofEnds = (sections.get(last).moment() - sections.get(0).moment()) / length;
    return Optional.of(
        new GravityShear(
            IntStream.rangeClosed(0, last)
                .mapToObj(i -> new Point(sections.get(i).x(), signed(sections, i, turn) - ofEnds))
                .toList()));
  }

  private static double signed(List<Section> sections, int i, int turn) {
    return (i < turn ? 1 : -1) * sections.get(i).shear();
  }

  /** With an allowance of 1, the load between two sections may stand anywhere between them. */
  private static double misfit(List<Section> sections, int turn, double allowance) {
    double sum = 0;
    for (int i = 1; i < sections.size(); i++) {
      double step = sections.get(i).x() - sections.get(i - 1).x();
      double before = signed(sections, i - 1, turn);
      double after = signed(sections, i, turn);
      double change = sections.get(i).moment() - sections.get(i - 1).moment();
      sum +=
          Math.max(
              Math.abs(change - (before + after) / 2 * step)
                  - allowance * Math.max(before - after, 0) * step / 2,
              0);
    }
    return sum;
  }

  /**
   * Positive where it is part of the start's reaction. There are two at a point load, and none
   * beyond the ends.
   */
  DoubleStream at(double x) {
    if (line.stream().anyMatch(point -> point.x() == x)) {
      return line.stream().filter(point -> point.x() == x).mapToDouble(Point::y);
    }
    return IntStream.range(1, line.size())
        .filter(i -> line.get(i - 1).x() < x && x < line.get(i).x())
        .mapToDouble(
            i ->
                line.get(i - 1).y()
                    + (line.get(i).y() - line.get(i - 1).y())
                        * (x - line.get(i - 1).x())
                        / (line.get(i).x() - line.get(i - 1).x()));
  }
}
