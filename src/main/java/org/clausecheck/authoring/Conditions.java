package org.clausecheck.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Rows;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Unit;

/** Finds thresholds in the wrong unit, and rows that the rows before them leave nothing to. */
final class Conditions {
  /** A threshold under this many kN or kNm is taken for one that was meant in that unit. */
  private static final double LEAST_FORCE = 5;

  private static final double BESIDE = 1e-6;

  private Conditions() {}

  /** A comparison of {@code subject} with a number, or with a multiple of {@code measure}. */
  private record Threshold(
      Expr.Binary test, Expr subject, Optional<Expr> measure, double at, boolean turned) {
    static Optional<Threshold> of(Expr formula) {
      if (!(formula instanceof Expr.Binary test) || !test.operator().isComparison()) {
        return Optional.empty();
      }
      boolean turned = test.left() instanceof Expr.Literal;
      Expr subject = turned ? test.right() : test.left();
      Expr limit = turned ? test.left() : test.right();
      if (limit instanceof Expr.Binary product
          && product.operator() == Operator.TIMES
          && product.left() instanceof Expr.Literal share) {
        return Optional.of(
            new Threshold(test, subject, Optional.of(product.right()), share.number(), false));
      }
      return limit instanceof Expr.Literal number
          ? Optional.of(new Threshold(test, subject, Optional.empty(), number.number(), turned))
          : Optional.empty();
    }

    boolean holds(double value) {
      return (turned ? test.operator().apply(at, value) : test.operator().apply(value, at)) == 1;
    }

    Optional<Symbol> symbol() {
      return subject instanceof Expr.Name name && measure.isEmpty()
          ? Optional.of((Symbol) name.variable())
          : Optional.empty();
    }
  }

  static Stream<String> faults(Expr formula) {
    return Stream.of(
            Threshold.of(formula).stream().flatMap(Conditions::wrongUnit),
            formula instanceof Rows rows ? unreached(rows) : Stream.<String>empty(),
            formula.parts().stream().flatMap(Conditions::faults))
        .flatMap(faults -> faults);
  }

  private static Stream<String> wrongUnit(Threshold threshold) {
    return threshold.symbol().stream()
        .filter(symbol -> symbol.unit() != Unit.NONE && threshold.at() > 0)
        .filter(
            symbol ->
                symbol.unit().isForce()
                    ? threshold.at() < LEAST_FORCE * symbol.unit().size()
                    : threshold.at() < symbol.meaning().range().least())
        .map(
            symbol ->
                "in '%s' the number means %s; if another unit is meant, write it after the number"
                    .formatted(Printer.text(threshold.test()), symbol.unit().show(threshold.at())));
  }

  private static Stream<String> unreached(Rows rows) {
    List<Expr> earlier = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Rows.Row row : rows.rows()) {
      Expr when = row.when();
      if (when != null) {
        if (parts(when)
            .anyMatch(
                part ->
                    earlier.stream().map(Printer::text).anyMatch(Printer.text(part)::equals)
                        || Threshold.of(part)
                            .filter(threshold -> isCovered(threshold, earlier))
                            .isPresent())) {
          faults.add("the row for '%s' is never reached".formatted(Printer.text(when)));
        }
        earlier.add(when);
      }
    }
    return faults.stream();
  }

  /** The conditions that must all hold for one to hold. */
  private static Stream<Expr> parts(Expr condition) {
    return condition instanceof Expr.Binary both && both.operator() == Operator.AND
        ? both.parts().stream().flatMap(Conditions::parts)
        : Stream.of(condition);
  }

  /**
   * Conditions on one subject change only at their thresholds, so it is tried at and beside each.
   */
  private static boolean isCovered(Threshold threshold, List<Expr> earlier) {
    List<Threshold> alike =
        earlier.stream()
            .flatMap(condition -> Threshold.of(condition).stream())
            .filter(
                other ->
                    other.subject().equals(threshold.subject())
                        && other.measure().equals(threshold.measure()))
            .toList();
    Optional<Range> range =
        threshold.symbol().map(symbol -> symbol.meaning().range()).filter(Range::isBounded);
    return DoubleStream.concat(
            Stream.concat(alike.stream(), Stream.of(threshold)).mapToDouble(Threshold::at),
            range.stream().flatMapToDouble(ends -> DoubleStream.of(ends.least(), ends.most(), 0)))
        .flatMap(
            at ->
                DoubleStream.of(
                    at - BESIDE * (1 + Math.abs(at)), at, at + BESIDE * (1 + Math.abs(at))))
        .filter(value -> range.map(ends -> ends.contains(value)).orElse(true))
        .filter(threshold::holds)
        .allMatch(value -> alike.stream().anyMatch(other -> other.holds(value)));
  }
}
