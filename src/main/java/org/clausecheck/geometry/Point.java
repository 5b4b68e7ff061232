package org.clausecheck.geometry;

/** A point in plan, in mm. */
public record Point(double x, double y) {
  /** Positive if the other point lies anticlockwise of this one, seen from the origin. */
  double turnTo(Point other) {
    return x * other.y - y * other.x;
  }

  /** The coordinate along axis 1 or 2. */
  double along(int axis) {
    return axis == 1 ? x : y;
  }
}
