package org.clausecheck.report.working;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Working;
import org.clausecheck.result.Value;

/** The lines between a symbol and its value that are worth a reader's time. */
public final class Steps {
  private Steps() {}

  /**
   * The formula and the substituted formula, less any that is a bare number or repeats the other.
   */
  public static List<Expr> of(Value value) {
    Working working = value.working();
    if (working == null) {
      return List.of();
    }
    Set<String> seen = new HashSet<>();
    return Stream.of(working.formula(), working.substituted())
        .filter(step -> !isBare(step) && seen.add(Printer.text(step)))
        .toList();
  }

  private static boolean isBare(Expr step) {
    return step instanceof Expr.Literal || step instanceof Expr.Word;
  }
}
