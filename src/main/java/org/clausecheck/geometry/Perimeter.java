package org.clausecheck.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A path round the origin, perhaps with gaps. What is measured here is what a report draws. */
public record Perimeter(List<Piece> pieces) {
  private static final double QUARTER = Math.PI / 2;

  private static Perimeter of(Stream<Piece> pieces) {
    return new Perimeter(pieces.filter(piece -> piece.length() > 0).toList());
  }

  /**
   * The path at a distance from a rectangle that is centred on the origin.
   *
   * @param reach1 if positive, the path does not close on the negative side of axis 1, but runs
   *     straight on to this distance from the origin; likewise {@code reach2}
   */
  public static Perimeter around(
      double side1, double side2, double distance, double reach1, double reach2) {
    double x = side1 / 2;
    double y = side2 / 2;
    double left = reach1 > 0 ? -reach1 : -x;
    double bottom = reach2 > 0 ? -reach2 : -y;
    List<Piece> path = new ArrayList<>();
    if (reach2 <= 0) {
      path.add(new Piece.Line(new Point(left, -y - distance), new Point(x, -y - distance)));
      path.add(new Piece.Arc(new Point(x, -y), distance, -QUARTER, QUARTER));
    }
    path.add(new Piece.Line(new Point(x + distance, bottom), new Point(x + distance, y)));
    path.add(new Piece.Arc(new Point(x, y), distance, 0, QUARTER));
    path.add(new Piece.Line(new Point(x, y + distance), new Point(left, y + distance)));
    if (reach1 <= 0) {
      path.add(new Piece.Arc(new Point(-x, y), distance, QUARTER, QUARTER));
      path.add(new Piece.Line(new Point(-x - distance, y), new Point(-x - distance, bottom)));
      if (reach2 <= 0) {
        path.add(new Piece.Arc(new Point(-x, -y), distance, 2 * QUARTER, QUARTER));
      }
    }
    return of(path.stream());
  }

  /**
   * The path at a distance from the ends of a cross, whose arms reach so far along each axis. Of
   * the straight between two arms, no more than {@code tail} counts at each end.
   */
  public static Perimeter aroundCross(
      double reach1, double reach2, double width, double distance, double tail) {
    List<Piece> path = new ArrayList<>();
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      double turn = quadrant * QUARTER;
      double arm = quadrant % 2 == 0 ? reach1 : reach2;
      double next = quadrant % 2 == 0 ? reach2 : reach1;
      double normal = Math.atan2(Math.max(arm - width / 2, 0), Math.max(next - width / 2, 0));
      Piece leaving = new Piece.Arc(turned(arm, width / 2, turn), distance, turn, normal);
      Piece arriving =
          new Piece.Arc(turned(width / 2, next, turn), distance, turn + normal, QUARTER - normal);
      Piece across = new Piece.Line(leaving.at(1), arriving.at(0));
      double share = Math.min(tail / across.length(), 0.5);
      path.addAll(
          List.of(
              new Piece.Line(turned(arm + distance, -width / 2, turn), leaving.at(0)),
              leaving,
              across.between(0, share),
              across.between(1 - share, 1),
              arriving));
    }
    return of(path.stream());
  }

  /** Without the part between the two tangents from the origin to a rectangle. */
  public Perimeter shadedBy(Point centre, double side1, double side2) {
    List<Point> corners =
        Stream.of(-0.5, 0.5)
            .flatMap(
                across ->
                    Stream.of(-0.5, 0.5)
                        .map(up -> new Point(centre.x() + across * side1, centre.y() + up * side2)))
            .sorted(
                Comparator.comparingDouble(
                    corner ->
                        Math.atan2(
                            centre.turnTo(corner),
                            centre.x() * corner.x() + centre.y() * corner.y())))
            .toList();
    Point first = corners.get(0);
    Point last = corners.get(corners.size() - 1);
    return of(
        pieces.stream()
            .flatMap(piece -> piece.cut(first::turnTo))
            .flatMap(piece -> piece.cut(last::turnTo))
            .filter(piece -> first.turnTo(piece.at(0.5)) < 0 || last.turnTo(piece.at(0.5)) > 0));
  }

  public double length() {
    double length = 0;
    for (Piece piece : pieces) {
      length += piece.length();
    }
    return length;
  }

  /** The point at a share of its length; none if nothing is left of it. */
  public Optional<Point> at(double share) {
    double remaining = share * length();
    for (Piece piece : pieces) {
      if (remaining <= piece.length()) {
        return Optional.of(piece.at(remaining / piece.length()));
      }
      remaining -= piece.length();
    }
    return Optional.empty();
  }

  /** The coordinate of its centroid along axis 1 or 2. */
  public double centroid(int axis) {
    return pieces.stream().mapToDouble(piece -> piece.length() * piece.centroid().along(axis)).sum()
        / length();
  }

  /** The integral along the path of the distance from its centroid, measured along an axis. */
  public double modulus(int axis) {
    double centroid = centroid(axis);
    return pieces.stream()
        .flatMap(piece -> piece.cut(point -> point.along(axis) - centroid))
        .filter(piece -> piece.length() > 0)
        .mapToDouble(piece -> piece.length() * Math.abs(piece.centroid().along(axis) - centroid))
        .sum();
  }

  private static Point turned(double x, double y, double angle) {
    return new Point(
        x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
  }
}
