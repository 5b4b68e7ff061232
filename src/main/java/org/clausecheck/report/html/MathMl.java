package org.clausecheck.report.html;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.Printer;
import org.clausecheck.report.view.Markup;

/** Sets a formula as mathematics. */
final class MathMl {
  /**
   * Browsers do not break a line inside a formula, so a long one is set in pieces of about this
   * size.
   */
  private static final int PIECE = 260;

  /**
   * A bracket with fewer characters than this is kept whole, so that it can grow with what it
   * holds.
   */
  private static final int UNBROKEN = 50;

  private final List<Markup> pieces = new ArrayList<>();

  private MathMl() {}

  static Markup formula(Expr formula) {
    MathMl line = new MathMl();
    line.set(formula);
    Markup whole = new Markup();
    Markup piece = new Markup();
    for (Markup next : line.pieces) {
      piece.add("{}", next);
      if (piece.toString().length() > PIECE && next.toString().startsWith("<mo form")) {
        whole.add("<math>{}</math><wbr>", piece);
        piece = new Markup();
      }
    }
    return whole.add("<math>{}</math>", piece);
  }

  static Markup symbol(String name) {
    return Markup.of("<math>{}</math>", name(name));
  }

  private static Markup name(String name) {
    Notation parts = Notation.of(name);
    Markup symbol =
        parts.index().isEmpty()
            ? Markup.of("<mi>{}</mi>", parts.head())
            : Markup.of("<msub><mi>{}</mi><mtext>{}</mtext></msub>", parts.head(), parts.index());
    return parts.function().isEmpty()
        ? symbol
        : Markup.of(
            "<mrow><mi>{}</mi><mspace width=\"0.15em\"/>{}</mrow>", parts.function(), symbol);
  }

  private static Markup row(Expr formula, boolean bracketed) {
    MathMl inner = new MathMl();
    inner.set(formula, bracketed);
    Markup row = Markup.of("<mrow>");
    inner.pieces.forEach(piece -> row.add("{}", piece));
    return row.add("</mrow>");
  }

  private void set(Expr formula, boolean bracketed) {
    if (!bracketed) {
      set(formula);
    } else if (Printer.text(formula).length() < UNBROKEN) {
      pieces.add(Markup.of("<mrow><mo>(</mo>{}<mo>)</mo></mrow>", row(formula, false)));
    } else {
      bracket("(");
      set(formula);
      bracket(")");
    }
  }

  private void set(Expr formula) {
    if (formula instanceof Expr.Literal literal) {
      pieces.add(
          literal.text().equals("pi")
              ? name("pi")
              : Markup.of("<mn>{}</mn>", literal.text().replace('-', '−')));
    } else if (formula instanceof Expr.Word word) {
      pieces.add(Markup.of("<mtext>{}</mtext>", word.text()));
    } else if (formula instanceof Expr.Name name) {
      pieces.add(name(name.variable().name()));
    } else if (formula instanceof Expr.Negation || formula instanceof Expr.Not) {
      pieces.add(
          Markup.of(
              formula.isCondition()
                  ? "<mtext>not&nbsp;</mtext>"
                  : "<mo lspace=\"0\" rspace=\"0\">−</mo>"));
      set(formula.parts().get(0), formula.parts().get(0) instanceof Expr.Binary);
    } else if (formula instanceof Expr.Binary binary) {
      operation(binary);
    } else if (formula instanceof Expr.At at) {
      set(at.body(), at.body() instanceof Expr.Binary);
      pieces.add(
          Markup.of(
              "<mtext>&nbsp;at&nbsp;</mtext>{}<mo>=</mo>{}",
              name(at.variable().name()),
              row(at.trial(), false)));
    } else {
      application(Printer.application(formula));
    }
  }

  private void operation(Expr.Binary binary) {
    Operator operator = binary.operator();
    if (operator == Operator.OVER
        && binary.right() instanceof Expr.Literal unit
        && unit.text().matches("1000(000)?")) {
      set(binary.left(), Printer.bracketsLeft(binary));
      sign("·");
      pieces.add(Markup.of("<msup><mn>10</mn><mn>−{}</mn></msup>", unit.text().length() - 1));
    } else if (operator == Operator.OVER) {
      pieces.add(
          Markup.of("<mfrac>{}{}</mfrac>", row(binary.left(), false), row(binary.right(), false)));
    } else if (operator == Operator.POWER) {
      Markup exponent =
          binary.right() instanceof Expr.Binary ratio
                  && ratio.parts().stream().allMatch(Expr.Literal.class::isInstance)
              ? Markup.of("<mn>{}</mn>", Printer.text(ratio).replace(" ", ""))
              : row(binary.right(), false);
      pieces.add(
          Markup.of(
              "<msup>{}{}</msup>",
              row(
                  binary.left(),
                  Printer.bracketsLeft(binary) || Notation.startsWithFunction(binary.left())),
              exponent));
    } else {
      set(binary.left(), Printer.bracketsLeft(binary));
      sign(Notation.sign(operator));
      set(
          binary.right(),
          Printer.bracketsRight(binary)
              && !(binary.right() instanceof Expr.Binary right
                  && right.operator() == Operator.OVER));
    }
  }

  private void application(Printer.Application call) {
    Expr first = call.arguments().get(0);
    switch (call.name()) {
      case "sqrt" -> pieces.add(Markup.of("<msqrt>{}</msqrt>", row(first, false)));
      case "cbrt" -> pieces.add(Markup.of("<mroot>{}<mn>3</mn></mroot>", row(first, false)));
      case "abs" -> pieces.add(Markup.of("<mrow><mo>|</mo>{}<mo>|</mo></mrow>", row(first, false)));
      default -> {
        pieces.add(Markup.of("<mi mathvariant=\"normal\">{}</mi>", call.name()));
        bracket("(");
        set(first);
        call.arguments().stream()
            .skip(1)
            .forEach(
                argument -> {
                  pieces.add(Markup.of("<mo form=\"infix\" lspace=\"0\" rspace=\"0.4em\">;</mo>"));
                  set(argument);
                });
        bracket(")");
      }
    }
  }

  private void sign(String sign) {
    pieces.add(Markup.of("<mo form=\"infix\">{}</mo>", sign));
  }

  private void bracket(String bracket) {
    pieces.add(Markup.of("<mo stretchy=\"false\">{}</mo>", bracket));
  }
}
