package org.clausecheck.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.clausecheck.analysis.Forces;
import org.clausecheck.analysis.Law;
import org.clausecheck.analysis.Part;
import org.clausecheck.analysis.Section;
import org.clausecheck.analysis.Shapes;
import org.clausecheck.geometry.Point;

/**
 * The equilibrium of a cross-section. Each form has a number for its value, and stands for more to
 * the forms that take it as an argument: a law, a part of a section, or a section at its limit.
 */
public record Sectional(Form form, List<Expr> parts) implements Expr {
  /**
   * The functions, with the number of arguments that each takes. docs/formulas.md describes them.
   */
  public enum Form {
    LAW(4),
    STRIP(4),
    BAR_PAIR(4),
    DISC(3),
    BAR_FRAME(7),
    BAR_RING(6),
    ULTIMATE(7),
    LEAST_MOMENT(1),
    AXIS_DEPTH(1),
    AXIS_ANGLE(1),
    STRAIN_AT(3),
    CONCRETE_FORCE(1),
    CONCRETE_DEPTH(1),
    CONCRETE_SIDE(1);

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

  /** A section under its forces. {@code axis} is the depth about which its moments are taken. */
  private record Loaded(Section section, double axis, double axial, double major, double minor) {
    Optional<Section.Limit> limit(boolean far, Scope scope) {
      return scope.recall(List.of(this, far), () -> section.limit(axial, major, minor, far));
    }
  }

  @Override
  public double value(Scope scope) {
    return switch (form) {
      case LAW -> law(scope).map(law -> law.stress(number(2, scope))).orElse(Double.NaN);
      case STRIP -> 0 * number(0, scope) + number(1, scope) * (number(3, scope) - number(2, scope));
      case BAR_PAIR, BAR_FRAME, BAR_RING -> ifKnown(scope, number(1, scope));
      case DISC -> ifKnown(scope, Math.PI * Math.pow(number(1, scope), 2) / 4);
      case ULTIMATE -> loaded(scope).map(loaded -> moment(loaded, true, scope)).orElse(Double.NaN);
      default ->
          behind(parts.get(0), Form.ULTIMATE, scope, ultimate -> ultimate.loaded(scope))
              .map(loaded -> measure(loaded, scope))
              .orElse(Double.NaN);
    };
  }

  private double ifKnown(Scope scope, double value) {
    double all = 0;
    for (int i = 0; i < parts.size(); i++) {
      all += number(i, scope);
    }
    return Double.isNaN(all) ? all : value;
  }

  private double number(int argument, Scope scope) {
    return parts.get(argument).value(scope);
  }

  /** No moment is resisted where the axial force alone is too much. */
  private static double moment(Loaded loaded, boolean far, Scope scope) {
    return loaded.limit(far, scope).map(limit -> Math.max(limit.moment(), 0)).orElse(0.0);
  }

  private double measure(Loaded loaded, Scope scope) {
    if (form == Form.LEAST_MOMENT) {
      return moment(loaded, false, scope);
    }
    return loaded
        .limit(true, scope)
        .map(Section.Limit::plane)
        .map(
            plane -> {
              Forces concrete = loaded.section().inPolygons(plane);
              return Numbers.finite(
                  switch (form) {
                    case AXIS_DEPTH -> plane.axisDepth();
                    case AXIS_ANGLE -> plane.axisAngle();
                    case STRAIN_AT ->
                        plane.strain(new Point(loaded.axis() - number(1, scope), number(2, scope)));
                    case CONCRETE_DEPTH -> loaded.axis() - concrete.major() / concrete.axial();
                    case CONCRETE_SIDE ->
                        loaded.minor() == 0 ? 0 : concrete.minor() / concrete.axial();
                    default -> concrete.axial();
                  });
            })
        .orElse(Double.NaN);
  }

  private Optional<Law> law(Scope scope) {
    Variable strain = ((Expr.Name) parts.get(0)).variable();
    return scope.keep(
        this,
        () ->
            Law.following(
                at -> scope.trial(strain, at, parts.get(3)), number(1, scope), number(2, scope)));
  }

  private Optional<Loaded> loaded(Scope scope) {
    double[] numbers = new double[parts.size()];
    boolean known = true;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number(i, scope);
      known &= !Double.isNaN(numbers[i]);
    }
    List<Part> pieces = new ArrayList<>();
    return known && gather(parts.get(0), numbers[1], scope, pieces)
        ? Optional.of(
            new Loaded(
                new Section(pieces, numbers[2], numbers[3]),
                numbers[1],
                numbers[4],
                numbers[5],
                numbers[6]))
        : Optional.empty();
  }

  /** Adds the parts of a sum; false if a term is neither a part nor 0. */
  private static boolean gather(Expr formula, double axis, Scope scope, List<Part> pieces) {
    return through(
        formula,
        scope,
        term -> {
          if (term instanceof Expr.Binary sum && sum.operator() == Operator.PLUS) {
            return gather(sum.left(), axis, scope, pieces)
                && gather(sum.right(), axis, scope, pieces);
          }
          return term.value(scope) == 0
              || (term instanceof Sectional part && part.place(axis, scope, pieces));
        });
  }

  private boolean place(double axis, Scope scope, List<Part> pieces) {
    Optional<Law> found =
        form == Form.LAW
            ? Optional.empty()
            : behind(parts.get(0), Form.LAW, scope, law -> law.law(scope));
    if (found.isEmpty()) {
      return false;
    }
    Law law = found.get();
    double size = number(1, scope);
    double height = axis - number(2, scope);
    return pieces.addAll(
        switch (form) {
          case STRIP -> Shapes.rectangle(law, size, height, axis - number(3, scope));
          case DISC -> Shapes.disc(law, size, height);
          case BAR_PAIR -> Shapes.pair(law, size, height, number(3, scope));
          case BAR_FRAME ->
              Shapes.frame(
                  law,
                  size,
                  height,
                  new Point(number(3, scope), number(4, scope)),
                  (int) number(5, scope),
                  (int) number(6, scope));
          case BAR_RING ->
              Shapes.ring(
                  law, size, height, number(3, scope), (int) number(4, scope), number(5, scope));
          default -> List.of();
        });
  }

  /** What a form gives, if the formula comes down to one of that form. */
  private static <T> Optional<T> behind(
      Expr formula, Form wanted, Scope scope, Function<Sectional, Optional<T>> reader) {
    return Double.isNaN(formula.value(scope))
        ? Optional.empty()
        : through(
            formula,
            scope,
            found ->
                found instanceof Sectional sectional && sectional.form == wanted
                    ? reader.apply(sectional)
                    : Optional.empty());
  }

  /** Follows names, trials and the rows in force down to the formula that gives a known value. */
  private static <T> T through(Expr formula, Scope scope, Function<Expr, T> reader) {
    Expr definition = formula instanceof Expr.Name name ? scope.definition(name.variable()) : null;
    if (definition != null) {
      return through(definition, scope, reader);
    } else if (formula instanceof Expr.At at) {
      return scope.during(
          at.variable(), at.trial().value(scope), () -> through(at.body(), scope, reader));
    }
    return formula instanceof Rows rows
        ? through(requireNonNull(rows.chosen(scope)).value(), scope, reader)
        : reader.apply(formula);
  }
}
