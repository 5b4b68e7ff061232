package org.clausecheck.geometry;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A straight or circular part of a perimeter. An arc stays within one quadrant. */
public sealed interface Piece {
  /** The point at a share of the way along, from 0 to 1. */
  Point at(double share);

  /** The part between two shares of the way along. */
  Piece between(double from, double to);

  double length();

  Point centroid();

  /** The piece, in two parts if the function changes sign along it. It may do so once at most. */
  default Stream<Piece> cut(ToDoubleFunction<Point> side) {
    double start = side.applyAsDouble(at(0));
    if (start * side.applyAsDouble(at(1)) >= 0) {
      return Stream.of(this);
    }
    double low = 0;
    double high = 1;
    while (high - low > 1e-14) {
      double middle = (low + high) / 2;
      if (side.applyAsDouble(at(middle)) * start > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Stream.of(between(0, high), between(high, 1));
  }

  /** A straight piece. */
  record Line(Point start, Point end) implements Piece {
    @Override
    public Point at(double share) {
      return new Point(
          start.x() + share * (end.x() - start.x()), start.y() + share * (end.y() - start.y()));
    }

    @Override
    public Piece between(double from, double to) {
      return new Line(at(from), at(to));
    }

    @Override
    public double length() {
      return Math.hypot(end.x() - start.x(), end.y() - start.y());
    }

    @Override
    public Point centroid() {
      return at(0.5);
    }
  }

  /** An arc that runs anticlockwise. Its angles are in radians. */
  record Arc(Point centre, double radius, double start, double sweep) implements Piece {
    @Override
    public Point at(double share) {
      return towards(share, radius);
    }

    @Override
    public Piece between(double from, double to) {
      return new Arc(centre, radius, start + from * sweep, (to - from) * sweep);
    }

    @Override
    public double length() {
      return radius * sweep;
    }

    @Override
    public Point centroid() {
      return towards(0.5, radius * Math.sin(sweep / 2) / (sweep / 2));
    }

    private Point towards(double share, double distance) {
      double angle = start + share * sweep;
      return new Point(
          centre.x() + distance * Math.cos(angle), centre.y() + distance * Math.sin(angle));
    }
  }
}
