package org.clausecheck.report.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clausecheck.formula.Drawn;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Grid;
import org.clausecheck.formula.MathFunction;
import org.clausecheck.formula.Numbers;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Rows;
import org.clausecheck.formula.Scope;
import org.clausecheck.formula.Search;
import org.clausecheck.formula.Sectional;
import org.clausecheck.formula.Series;
import org.clausecheck.formula.Variable;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Turns the formulas of one load case into arithmetic: the branch in force, with no zero terms and
 * no value under a second name. What is found by a search, a table or equilibrium becomes a number
 * with a few words.
 */
final class PlainFormulas {
  private static final int LONGEST = 170;
  private static final int MOST_TERMS = 4;
  private static final double BALANCED = 1e-4;
  private static final double TINY = 1e-12;

  /**
   * How one value comes about.
   *
   * @param inputs what it rests on besides the names in its formula and asides
   * @param found whether a search, a table or equilibrium has a part in it
   */
  record Derivation(Expr formula, List<Aside> asides, List<Expr> inputs, boolean found) {}

  private final Scope scope;
  private final Map<String, Value> values;
  private final Map<Symbol, Expr> named = new HashMap<>();
  private final Map<Symbol, Derivation> derivations = new HashMap<>();
  private final Map<Symbol, Symbol> shortest = new HashMap<>();
  private final Map<Variable, Expr> held = new HashMap<>();
  private List<Aside> asides = new ArrayList<>();
  private List<Expr> inputs = new ArrayList<>();
  private boolean found;

  PlainFormulas(Scope scope, Map<String, Value> values) {
    this.scope = scope;
    this.values = values;
  }

  Derivation derive(Expr formula) {
    Derivation outer = new Derivation(formula, asides, inputs, found);
    asides = new ArrayList<>();
    inputs = new ArrayList<>();
    found = false;
    Expr plain = plain(formula);
    Derivation own = new Derivation(plain, asides.stream().distinct().toList(), inputs, found);
    asides = outer.asides();
    inputs = outer.inputs();
    found = outer.found();
    return own;
  }

  /** None for an input. */
  @Nullable Derivation of(Symbol symbol) {
    return derivations.get(symbol);
  }

  /** Of the names that a value has, the one to show. Complete once all formulas are derived. */
  Symbol shown(Symbol symbol) {
    return shortest.getOrDefault(symbol, symbol);
  }

  double value(Expr formula) {
    try {
      return formula.value(scope);
    } catch (OutOfTable outside) {
      return Double.NaN;
    }
  }

  private Expr plain(Expr formula) {
    if (formula instanceof Expr.Literal || formula instanceof Expr.Word) {
      return formula;
    } else if (formula instanceof Rows rows) {
      return row(rows);
    } else if (formula.isCondition()) {
      return condition(formula);
    }
    double value = value(formula);
    if (Math.abs(value) < TINY && !isCancelling(formula)) {
      return Folding.ZERO;
    } else if (formula instanceof Expr.Name name) {
      return name((Symbol) name.variable(), value);
    } else if (formula instanceof Expr.Binary binary) {
      return Folding.binary(binary.operator(), plain(binary.left()), plain(binary.right()));
    } else if (formula instanceof Expr.Negation negation) {
      return Folding.negation(plain(negation.operand()));
    } else if (formula instanceof Expr.Call call) {
      return call(call, value);
    } else if (formula instanceof Expr.At at) {
      return trial(at, value);
    } else if (formula instanceof Series series && value(series.count()) <= MOST_TERMS) {
      return terms(series, value);
    }
    describe(formula, value);
    return number(value);
  }

  /** A difference that happens to be nil is still worth showing. */
  private boolean isCancelling(Expr formula) {
    return formula instanceof Expr.Binary binary
        && binary.operator() == Operator.MINUS
        && value(binary.left()) != 0;
  }

  private static Expr number(double value) {
    return new Expr.Literal(value, Numbers.significant(value, CaseCalculation.DIGITS));
  }

  private Expr name(Symbol symbol, double value) {
    Expr trial = held.get(symbol);
    Expr definition = scope.definition(symbol);
    Value reported = values.get(symbol.name());
    if (trial != null) {
      return trial;
    } else if (Double.isNaN(value)) {
      return number(value);
    } else if (definition != null && (reported == null || reported.value() != value)) {
      return plain(definition);
    } else if (definition == null || named.containsKey(symbol)) {
      return named.getOrDefault(symbol, new Expr.Name(symbol));
    }
    named.put(symbol, new Expr.Name(symbol));
    Derivation own = derive(definition);
    if (own.formula() instanceof Expr.Name copy && !own.found()) {
      Symbol original = (Symbol) copy.variable();
      boolean keepsName = of(original) == null && !original.name().contains(".");
      if (!keepsName
          && symbol.unit() == original.unit()
          && symbol.name().length() < shown(original).name().length()) {
        shortest.put(original, symbol);
      }
      named.put(symbol, copy);
      return copy;
    }
    derivations.put(symbol, own);
    return new Expr.Name(symbol);
  }

  private Expr row(Rows rows) {
    Rows.Row row = rows.chosen(scope);
    if (row == null) {
      return number(Double.NaN);
    }
    Expr when = row.when();
    // A condition on a bare nil, a flag or what is given only steers the rules.
    if (when instanceof Expr.Binary test
        && test.operator().isComparison()
        && held.isEmpty()
        && !(test.right() instanceof Expr.Word)
        && !Folding.is(test.right(), 0)
        && !Folding.is(test.right(), 1)
        && Symbol.namedIn(test).noneMatch(Symbol::isQuiet)
        && value(test.left()) != 0
        && value(test.right()) != 0) {
      asides.add(new Aside("since", condition(when)));
    }
    return plain(row.value());
  }

  /** The comparisons of numbers that decide a condition; a bare word if there are none. */
  private Expr condition(Expr formula) {
    Expr settled = Expr.Word.flag(value(formula) == 1);
    if (!(formula instanceof Expr.Binary binary) || binary.right() instanceof Expr.Word) {
      return settled;
    } else if (!binary.operator().isLogical()) {
      return new Expr.Binary(binary.operator(), plain(binary.left()), plain(binary.right()));
    } else if (binary.operator() == Operator.OR && value(formula) == 1) {
      return plain(value(binary.left()) == 1 ? binary.left() : binary.right());
    }
    Expr left = plain(binary.left());
    Expr right = plain(binary.right());
    return left instanceof Expr.Word
        ? right
        : right instanceof Expr.Word ? left : new Expr.Binary(binary.operator(), left, right);
  }

  private Expr call(Expr.Call call, double value) {
    List<Expr> parts = call.parts().stream().map(this::plain).toList();
    if (call.function().picks()) {
      return Folding.pick(
          call.function(), parts, call.parts().stream().map(this::value).toList(), value);
    } else if (call.function() == MathFunction.ABS && value(call.parts().get(0)) >= 0) {
      return parts.get(0);
    } else if (call.function() == MathFunction.SQRT
        && parts.get(0) instanceof Expr.Binary square
        && square.operator() == Operator.POWER
        && Folding.is(square.right(), 2)) {
      return value(square.left()) >= 0
          ? square.left()
          : new Expr.Call(MathFunction.ABS, List.of(square.left()));
    }
    return value == 1 && call.function() == MathFunction.SIN
        ? Folding.ONE
        : new Expr.Call(call.function(), parts);
  }

  private Expr trial(Expr.At at, double value) {
    if (value(at.body()) == value) {
      return plain(at.body());
    }
    Expr trial = plain(at.trial());
    Derivation body = holding(at.variable(), value(at.trial()), trial, () -> derive(at.body()));
    if (Printer.text(body.formula()).length() <= LONGEST) {
      asides.addAll(body.asides());
      inputs.addAll(body.inputs());
      found |= body.found();
      return body.formula();
    }
    found = true;
    inputs.add(body.formula());
    asides.add(
        new Aside(
            "worked out at", new Expr.Binary(Operator.EQUAL, new Expr.Name(at.variable()), trial)));
    return number(value);
  }

  private <T> T holding(Variable variable, double value, Expr shown, Supplier<T> work) {
    Expr before = held.put(variable, shown);
    T result = scope.during(variable, value, work);
    held.compute(variable, (same, now) -> before);
    return result;
  }

  private Expr terms(Series series, double value) {
    List<Expr> terms = new ArrayList<>();
    List<Double> sizes = new ArrayList<>();
    for (int i = 1; i <= value(series.count()); i++) {
      terms.add(holding(series.index(), i, Expr.Literal.of(i), () -> plain(series.term())));
      sizes.add(scope.during(series.index(), i, () -> value(series.term())));
    }
    return series.fold() == Series.Fold.SUM_OF || terms.isEmpty()
        ? terms.stream()
            .reduce(Folding.ZERO, (sum, term) -> Folding.binary(Operator.PLUS, sum, term))
        : Folding.pick(
            series.fold() == Series.Fold.MAX_OF ? MathFunction.MAX : MathFunction.MIN,
            terms,
            sizes,
            value);
  }

  private void describe(Expr formula, double value) {
    if (formula instanceof Expr.Item || formula instanceof Expr.Count) {
      return;
    }
    found = true;
    if (formula instanceof Search search) {
      Optional<Expr> bound =
          Stream.of(search.to(), search.from()).filter(limit -> value(limit) == value).findFirst();
      asides.add(
          bound
              .map(limit -> new Aside("chosen by search; it stops at", plain(limit)))
              .orElseGet(() -> balance(search, value)));
    } else if (formula instanceof Grid grid) {
      asides.add(new Aside("from the table of " + grid.table() + ", at", plain(grid.argument())));
    } else if (formula instanceof Series) {
      asides.add(new Aside("over all items", null));
    } else {
      asides.add(
          new Aside(
              formula instanceof Drawn
                  ? "measured on the perimeter as drawn"
                  : "by equilibrium of the section",
              null));
      formula.parts().forEach(this::restOn);
    }
  }

  /** A search that balances two forces is shown with that equation. */
  private Aside balance(Search search, double value) {
    Aside bare = new Aside("found by search", null);
    if (search.goal() == Search.Goal.PEAK
        || !held.isEmpty()
        || scope.read(search.variable()) != value
        || Symbol.namedIn(search.body()).noneMatch(symbol -> symbol.unit().isForce())) {
      return bare;
    }
    List<Expr> sides = search.body().parts();
    return Math.abs(value(sides.get(0)) / value(sides.get(1)) - 1) < BALANCED
        ? new Aside(
            "found so that",
            new Expr.Binary(Operator.EQUAL, plain(sides.get(0)), plain(sides.get(1))))
        : bare;
  }

  /** Whether a formula holds what equilibrium finds, or else a part of a section or its law. */
  static boolean holds(Expr formula, boolean outcome) {
    return formula instanceof Sectional sectional
        ? (sectional.form().compareTo(Sectional.Form.ULTIMATE) >= 0) == outcome
        : formula.parts().stream().anyMatch(part -> holds(part, outcome));
  }

  /** Takes the reported numbers that a shape or a section is made of. */
  private void restOn(Expr formula) {
    if (formula instanceof Expr.Name name) {
      Expr definition = scope.definition(name.variable());
      if (values.containsKey(name.variable().name())
          && name.variable().sort() == Variable.Sort.NUMBER
          && (definition == null || !isShape(definition))) {
        inputs.add(plain(name));
      } else if (definition != null && !name.isCondition()) {
        restOn(definition);
      }
    } else if (formula instanceof Rows rows) {
      Optional.ofNullable(rows.chosen(scope)).ifPresent(row -> restOn(row.value()));
    } else if (!(formula instanceof Search)) {
      formula.parts().forEach(this::restOn);
    }
  }

  private boolean isShape(Expr formula) {
    if (formula instanceof Expr.Name name) {
      Expr definition = scope.definition(name.variable());
      return definition != null && holds(definition, false);
    }
    return holds(formula, false)
        || (formula instanceof Expr.Binary && formula.parts().stream().anyMatch(this::isShape));
  }
}
