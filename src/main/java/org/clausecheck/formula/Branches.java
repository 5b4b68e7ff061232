package org.clausecheck.formula;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Says in words which branch of each minimum, maximum, table and search gave the value. */
final class Branches {
  private Branches() {}

  static void collect(Expr formula, Scope scope, List<String> said) {
    if (formula instanceof Expr.Call call && call.function().picks()) {
      pick(call, scope, said);
    } else if (formula instanceof Rows rows) {
      row(rows, scope, said);
    } else if (formula instanceof Grid grid) {
      said.add(
          (grid.line(scope) instanceof Expr.Literal ? "read from" : "interpolated in")
              + " the table of "
              + grid.table());
    } else if (formula instanceof Search search) {
      said.add(search(search, scope));
    } else if (formula instanceof Series series) {
      term(series, scope, said);
    } else if (!(formula instanceof Expr.At)
        && !(formula instanceof Drawn)
        && !(formula instanceof Sectional)
        && !formula.isCondition()) {
      formula.parts().forEach(part -> collect(part, scope, said));
    }
  }

  private static void pick(Expr.Call call, Scope scope, List<String> said) {
    double value = call.value(scope);
    List<Expr> others = new ArrayList<>(call.parts());
    Expr governing =
        others.stream().filter(part -> part.value(scope) == value).findFirst().orElseThrow();
    others.remove(governing);
    // A floor of zero that is not reached is no news.
    if (!(others.size() == 1
        && others.get(0) instanceof Expr.Literal floor
        && floor.number() == 0)) {
      said.add(
          Printer.text(governing)
              + " governs over "
              + others.stream().map(Printer::text).collect(joining(" and ")));
    }
    collect(governing, scope, said);
  }

  private static void row(Rows rows, Scope scope, List<String> said) {
    Rows.Row row = requireNonNull(rows.chosen(scope));
    Expr when = row.when();
    if (when != null) {
      said.add(
          when instanceof Expr.Given given
              ? given.variable().name() + " is given"
              : "where " + Printer.text(when));
    } else if (rows.rows().size() > 1) {
      said.add(
          rows.rows().stream()
              .map(Rows.Row::when)
              .filter(Objects::nonNull)
              .map(Branches::denial)
              .collect(joining("; ")));
    }
    collect(row.value(), scope, said);
  }

  private static String denial(Expr when) {
    return when instanceof Expr.Given given
        ? given.variable().name() + " is not given"
        : "not so: " + Printer.text(when);
  }

  private static String search(Search search, Scope scope) {
    double value = search.value(scope);
    for (Expr bound : List.of(search.to(), search.from())) {
      if (bound.value(scope) == value) {
        return "the bound " + Printer.text(bound) + " governs";
      }
    }
    return "found by search, where "
        + Printer.text(search.body())
        + (search.goal() == Search.Goal.PEAK ? " is greatest" : " just holds");
  }

  private static void term(Series series, Scope scope, List<String> said) {
    if (series.fold() != Series.Fold.SUM_OF) {
      double value = series.value(scope);
      IntStream.rangeClosed(1, (int) series.count().value(scope))
          .filter(i -> scope.trial(series.index(), i, series.term()) == value)
          .findFirst()
          .ifPresent(i -> said.add(series.index().name() + " = " + i + " governs"));
    }
  }
}
