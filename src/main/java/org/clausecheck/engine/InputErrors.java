package org.clausecheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.evaluation.Procedure;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Rows;
import org.clausecheck.formula.Working;
import org.clausecheck.member.MemberInput;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Refusal;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the inputs that are missing, or that contradict each other, before any rule sees them. */
final class InputErrors {
  /** How far an input may lie from the value that other inputs give it: rounding, and no more. */
  private static final double AGREEMENT = 0.01;

  private final Procedure procedure;
  private final Evaluator evaluator;
  private final Tally tally;
  private @Nullable List<Refusal> perCase;

  InputErrors(Procedure procedure, Evaluator evaluator, Tally tally) {
    this.procedure = procedure;
    this.evaluator = evaluator;
    this.tally = tally;
  }

  /** Screens the evaluator's load case and, the first time, the member. */
  void screen(String caseId) {
    if (perCase != null) {
      for (int i = 0; i < perCase.size(); i++) {
        test(perCase.get(i), caseId);
      }
      return;
    }
    perCase =
        procedure.type().refusals().stream().filter(refusal -> test(refusal, caseId)).toList();
    procedure.derived().forEach(this::compare);
  }

  /** Tests one refusal, and tells whether it rests on the load case. */
  private boolean test(Refusal refusal, String caseId) {
    evaluator.takeTouched();
    boolean refused;
    try {
      refused = evaluator.value(refusal.when()) == 1;
    } catch (OutOfTable outside) {
      tally.refuse(outside);
      return false;
    }
    boolean onCase = (evaluator.takeTouched() & Evaluator.CASE) != 0;
    if (refused) {
      tally.refuse(
          refusal.field(),
          refusal.because().show(evaluator),
          onCase || procedure.type().actionIndex(refusal.field()) >= 0 ? caseId : "");
    }
    return onCase;
  }

  private void compare(Field field) {
    Symbol symbol = field.symbol();
    Expr formula = requireNonNull(procedure.tabled(symbol.slot())).formula();
    MemberInput.Entry entry = evaluator.entry(symbol);
    double given = entry == null ? Double.NaN : entry.value();
    try {
      double derived = formula.value(evaluator);
      Range range = symbol.meaning().range();
      if (Math.abs(given - derived) > AGREEMENT * Math.abs(derived)) {
        tally.refuse(
            field.key(),
            "%s contradicts the other inputs, which give %s%s"
                .formatted(symbol.show(given), symbol.show(derived), how(formula)),
            "");
      } else if (!Double.isNaN(derived) && !range.contains(derived)) {
        tally.refuse(
            field.key(),
            "comes to %s%s, outside its range of %s"
                .formatted(symbol.show(derived), how(formula), range.show(symbol.unit())),
            "");
      }
    } catch (OutOfTable outside) {
      tally.refuse(outside);
    }
  }

  private String how(Expr formula) {
    Working working = Working.of(formula, evaluator, 1);
    return " ("
        + (formula instanceof Rows ? working.branches().get(0) : Printer.text(working.formula()))
        + ")";
  }
}
