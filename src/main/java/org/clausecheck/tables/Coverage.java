package org.clausecheck.tables;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.Rows;

/** Tells whether the conditions of a table's rows are sure to leave no gap. */
final class Coverage {
  private Coverage() {}

  /**
   * True if a row has no condition, two are opposites, or there is one for each of a symbol's
   * words.
   */
  static boolean isComplete(List<Rows.Row> rows) {
    Set<Expr> conditions =
        rows.stream().map(Rows.Row::when).filter(Objects::nonNull).collect(Collectors.toSet());
    return rows.stream().anyMatch(row -> row.when() == null)
        || conditions.stream().anyMatch(condition -> isCompleted(condition, conditions));
  }

  private static boolean isCompleted(Expr condition, Set<Expr> all) {
    if (!(condition instanceof Expr.Binary test) || !test.operator().isComparison()) {
      return all.contains(new Expr.Not(condition));
    }
    if (test.operator() == Operator.EQUAL
        && test.left() instanceof Expr.Name name
        && test.right() instanceof Expr.Word) {
      List<String> words = name.variable().words();
      if (IntStream.range(0, words.size())
          .allMatch(
              i ->
                  all.contains(
                      new Expr.Binary(
                          Operator.EQUAL, name, new Expr.Word(i, words.get(i), false))))) {
        return true;
      }
    }
    List<Operator> opposites =
        switch (test.operator()) {
          case AT_MOST -> List.of(Operator.ABOVE, Operator.AT_LEAST);
          case BELOW -> List.of(Operator.AT_LEAST);
          case EQUAL -> List.of(Operator.UNEQUAL);
          default -> List.of();
        };
    return all.contains(new Expr.Not(condition))
        || opposites.stream()
            .anyMatch(
                opposite -> all.contains(new Expr.Binary(opposite, test.left(), test.right())));
  }
}
