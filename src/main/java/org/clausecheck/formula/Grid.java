package org.clausecheck.formula;

import java.util.List;
import java.util.stream.Stream;

/**
 * Linear interpolation along one argument. A point's value may itself be a grid, which makes a
 * table of two arguments. Outside the points the member is refused.
 *
 * @param field the input to blame for an argument outside the table
 */
public record Grid(Expr argument, List<Point> points, String field, String table) implements Expr {

  /** A tabulated value. */
  public record Point(double at, Expr value) {}

  @Override
  public double value(Scope scope) {
    return Double.isNaN(argument.value(scope)) ? Double.NaN : line(scope).value(scope);
  }

  /** The straight line through the two points around the argument, or the point that it is on. */
  Expr line(Scope scope) {
    double x = argument.value(scope);
    Point low = null;
    for (Point high : points) {
      if (Operator.EQUAL.apply(x, high.at()) == 1) {
        return high.value();
      }
      if (x < high.at()) {
        if (low == null) {
          break;
        }
        Expr start = Expr.Literal.of(low.at());
        Expr rise = new Expr.Binary(Operator.MINUS, high.value(), low.value());
        Expr run = new Expr.Binary(Operator.MINUS, Expr.Literal.of(high.at()), start);
        Expr along =
            new Expr.Binary(Operator.TIMES, rise, new Expr.Binary(Operator.MINUS, argument, start));
        return new Expr.Binary(
            Operator.PLUS, low.value(), new Expr.Binary(Operator.OVER, along, run));
      }
      low = high;
    }
    throw new OutOfTable(
        field,
        "%s lies outside the table of %s, which runs from %s to %s here"
            .formatted(
                Numbers.plain(x),
                table,
                Numbers.plain(points.get(0).at()),
                Numbers.plain(points.get(points.size() - 1).at())));
  }

  @Override
  public List<Expr> parts() {
    return Stream.concat(Stream.of(argument), points.stream().map(Point::value)).toList();
  }
}
