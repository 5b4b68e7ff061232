package org.clausecheck.formula;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.clausecheck.geometry.Perimeter;
import org.clausecheck.geometry.Point;

/**
 * Plane geometry. A perimeter's value is its length, so it takes part in arithmetic as any number
 * does; {@link #perimeter} gives the shape behind that number.
 */
public record Drawn(Form form, List<Expr> parts) implements Expr {

  /**
   * The functions, with the number of arguments that each takes. docs/formulas.md describes them.
   */
  public enum Form {
    AROUND(5),
    AROUND_CROSS(5),
    SHADED(7),
    CENTROID(2),
    MODULUS(2);

    private final int arity;

    Form(int arity) {
      this.arity = arity;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    int arity() {
      return arity;
    }
  }

  @Override
  public double value(Scope scope) {
    boolean measure = form == Form.CENTROID || form == Form.MODULUS;
    Optional<Perimeter> shape = perimeter(measure ? parts.get(0) : this, scope);
    if (shape.isEmpty() || !measure) {
      return shape.map(Perimeter::length).orElse(Double.NaN);
    }
    int axis = (int) parts.get(1).value(scope);
    return form == Form.CENTROID ? shape.get().centroid(axis) : shape.get().modulus(axis);
  }

  /** The shape whose length a formula gives; none if it gives no such length. */
  public static Optional<Perimeter> perimeter(Expr formula, Scope scope) {
    return candidates(formula, scope).stream().min(Comparator.comparingDouble(Perimeter::length));
  }

  /**
   * The arguments of a {@code min} stay apart until they are shaded, so the shortest still wins.
   */
  private static List<Perimeter> candidates(Expr formula, Scope scope) {
    if (formula instanceof Drawn drawn) {
      return drawn.draw(scope);
    } else if (Double.isNaN(formula.value(scope))) {
      return List.of();
    } else if (formula instanceof Expr.Name name) {
      Expr definition = scope.definition(name.variable());
      return definition == null ? List.of() : candidates(definition, scope);
    } else if (formula instanceof Expr.At at) {
      return scope.during(
          at.variable(), at.trial().value(scope), () -> candidates(at.body(), scope));
    } else if (formula instanceof Rows rows) {
      return candidates(requireNonNull(rows.chosen(scope)).value(), scope);
    }
    boolean least = formula instanceof Expr.Call call && call.function() == MathFunction.MIN;
    return least
        ? formula.parts().stream().flatMap(part -> candidates(part, scope).stream()).toList()
        : List.of();
  }

  private List<Perimeter> draw(Scope scope) {
    if (form == Form.SHADED) {
      return shade(scope);
    }
    double[] size = numbers(parts, scope);
    if (size.length != Form.AROUND.arity) {
      return List.of();
    }
    return List.of(
        form == Form.AROUND
            ? Perimeter.around(size[0], size[1], size[2], size[3], size[4])
            : Perimeter.aroundCross(size[0], size[1], size[2], size[3], size[4]));
  }

  /**
   * {@code shaded(i, n, perimeter, x, y, side_1, side_2)}. A rectangle of no size casts no shade.
   */
  private List<Perimeter> shade(Scope scope) {
    Variable index = ((Expr.Name) parts.get(0)).variable();
    double count = parts.get(1).value(scope);
    List<Perimeter> shapes = Double.isNaN(count) ? List.of() : candidates(parts.get(2), scope);
    for (int i = 1; i <= count && !shapes.isEmpty(); i++) {
      double[] hole = scope.during(index, i, () -> numbers(parts.subList(3, parts.size()), scope));
      if (hole.length == 0) {
        return List.of();
      }
      if (hole[2] * hole[3] > 0) {
        shapes =
            shapes.stream()
                .map(shape -> shape.shadedBy(new Point(hole[0], hole[1]), hole[2], hole[3]))
                .toList();
      }
    }
    return shapes;
  }

  /** The values; none at all if any is unknown. */
  private static double[] numbers(List<Expr> formulas, Scope scope) {
    double[] numbers = new double[formulas.size()];
    boolean known = true;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = formulas.get(i).value(scope);
      known &= !Double.isNaN(numbers[i]);
    }
    return known ? numbers : new double[0];
  }
}
