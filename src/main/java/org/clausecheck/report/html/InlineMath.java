package org.clausecheck.report.html;

import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.Printer;
import org.clausecheck.report.view.Markup;

/** Sets a formula on one line, with indices and powers, so that it can break anywhere on paper. */
final class InlineMath {
  private InlineMath() {}

  static Markup symbol(String name) {
    Notation parts = Notation.of(name);
    return Markup.of(
            parts.isLetter() ? "{}<i>{}</i>" : "{}{}",
            parts.function().isEmpty() ? "" : parts.function() + "\u00a0",
            parts.head())
        .add("{}", parts.index().isEmpty() ? "" : Markup.of("<sub>{}</sub>", parts.index()));
  }

  static Markup formula(Expr formula) {
    if (formula instanceof Expr.Literal literal) {
      return Markup.of("{}", literal.text().equals("pi") ? "π" : literal.text().replace('-', '−'));
    } else if (formula instanceof Expr.Name name) {
      return symbol(name.variable().name());
    } else if (formula instanceof Expr.Negation negation) {
      return Markup.of(
          "−{}", operand(negation.operand(), negation.operand() instanceof Expr.Binary));
    } else if (formula instanceof Expr.Binary binary) {
      return operation(binary);
    } else if (formula instanceof Expr.Call call) {
      return call(call);
    }
    return Markup.of("{}", Printer.text(formula));
  }

  private static Markup operation(Expr.Binary binary) {
    Markup left = operand(binary.left(), Printer.bracketsLeft(binary));
    if (binary.operator() == Operator.POWER) {
      left = Notation.startsWithFunction(binary.left()) ? Markup.of("({})", left) : left;
      return Markup.of(
          "{}<sup>{}</sup>",
          left,
          binary.right().parts().stream().allMatch(Expr.Literal.class::isInstance)
                  && binary.right() instanceof Expr.Binary
              ? Printer.text(binary.right()).replace(" ", "")
              : formula(binary.right()));
    }
    boolean product = binary.operator() == Operator.TIMES;
    boolean loose =
        product
            && binary.right() instanceof Expr.Binary right
            && right.operator() == Operator.TIMES;
    boolean powerOfTen =
        product
            && binary.right() instanceof Expr.Literal ten
            && ten.text().matches("10\\P{ASCII}+");
    return Markup.of(
        powerOfTen ? "{}{}{}" : "{} {} {}",
        left,
        Notation.sign(binary.operator()),
        operand(binary.right(), Printer.bracketsRight(binary) && !loose));
  }

  private static Markup call(Expr.Call call) {
    Markup arguments = new Markup();
    for (int i = 0; i < call.parts().size(); i++) {
      arguments.add(i == 0 ? "{}" : "; {}", formula(call.parts().get(i)));
    }
    return switch (call.function()) {
      case ABS -> Markup.of("|{}|", arguments);
      case SQRT -> Markup.of("√({})", arguments);
      case CBRT -> Markup.of("({})<sup>1/3</sup>", arguments);
      default -> Markup.of("{}({})", call.function().word(), arguments);
    };
  }

  private static Markup operand(Expr formula, boolean bracketed) {
    return bracketed ? Markup.of("({})", formula(formula)) : formula(formula);
  }
}
