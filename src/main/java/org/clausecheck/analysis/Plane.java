package org.clausecheck.analysis;

import org.clausecheck.geometry.Point;

/**
 * A plane of strain, compression positive. It rises in the direction (cos, sin).
 *
 * @param edge how far the section reaches in that direction
 * @param atEdge the strain there
 */
public record Plane(double cos, double sin, double edge, double atEdge, double curvature) {
  public double strain(Point point) {
    return atEdge - curvature * (edge - towards(point));
  }

  /** From the most compressed point to the neutral axis, at right angles to it. */
  public double axisDepth() {
    return atEdge / curvature;
  }

  /** Between the neutral axis and the major axis, in degrees. */
  public double axisAngle() {
    return Math.toDegrees(Math.atan2(sin, cos));
  }

  double towards(Point point) {
    return point.x() * cos + point.y() * sin;
  }

  double across(Point point) {
    return point.y() * cos - point.x() * sin;
  }
}
