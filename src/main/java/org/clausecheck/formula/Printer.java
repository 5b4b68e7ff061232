package org.clausecheck.formula;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prints a formula as text that the parser reads back to the same value. */
public final class Printer {
  private Printer() {}

  /** The formula with no more brackets than it needs. */
  public static String text(Expr formula) {
    if (formula instanceof Expr.Literal literal) {
      return literal.text();
    } else if (formula instanceof Expr.Word word) {
      return word.isCondition() ? word.text() : "'" + word.text() + "'";
    } else if (formula instanceof Expr.Name name) {
      return name.variable().name();
    } else if (formula instanceof Expr.Negation negation) {
      return "-" + operand(negation.operand(), Operator.SIGN_PRECEDENCE + 1);
    } else if (formula instanceof Expr.Not not) {
      return "not " + operand(not.operand(), Operator.SIGN_PRECEDENCE);
    } else if (formula instanceof Expr.Binary binary) {
      Operator operator = binary.operator();
      String sign = operator == Operator.POWER ? operator.sign() : " " + operator.sign() + " ";
      return bracket(binary.left(), bracketsLeft(binary))
          + sign
          + bracket(binary.right(), bracketsRight(binary));
    } else if (formula instanceof Expr.At at) {
      return "%s[%s = %s]"
          .formatted(
              operand(at.body(), Operator.ATOM_PRECEDENCE), at.variable().name(), text(at.trial()));
    }
    Application call = application(formula);
    return call.arguments().stream()
        .map(Printer::text)
        .collect(joining(", ", call.name() + "(", ")"));
  }

  /** A formula that is written as a name with arguments in brackets. */
  public record Application(String name, List<Expr> arguments) {}

  /** The name and arguments of any formula that is not a number, a name or an operation. */
  public static Application application(Expr formula) {
    if (formula instanceof Expr.Call call) {
      return new Application(call.function().word(), call.parts());
    } else if (formula instanceof Expr.Given given) {
      return over("given", given.variable(), formula);
    } else if (formula instanceof Expr.Count count) {
      return over("count", count.list(), formula);
    } else if (formula instanceof Expr.Item item) {
      return new Application(item.list().name(), item.parts());
    } else if (formula instanceof Search search) {
      return over(search.goal().word(), search.variable(), formula);
    } else if (formula instanceof Series series) {
      return over(series.fold().word(), series.index(), formula);
    } else if (formula instanceof Drawn drawn) {
      return new Application(drawn.form().word(), drawn.parts());
    } else if (formula instanceof Sectional sectional) {
      return new Application(sectional.form().word(), sectional.parts());
    } else if (formula instanceof Grid grid) {
      List<Expr> arguments = new ArrayList<>(List.of(grid.argument()));
      if (grid.points().get(0).value() instanceof Grid across) {
        arguments.add(across.argument());
      }
      return new Application("table", arguments);
    }
    return new Application("if", formula.parts());
  }

  /** Whether the left operand needs brackets. */
  public static boolean bracketsLeft(Expr.Binary binary) {
    Operator operator = binary.operator();
    return precedence(binary.left()) < operator.precedence() + (operator == Operator.POWER ? 1 : 0);
  }

  /** Whether the right operand needs brackets. A negative one gets them, as on paper. */
  public static boolean bracketsRight(Expr.Binary binary) {
    int precedence = precedence(binary.right());
    return precedence <= binary.operator().precedence()
        || (precedence == Operator.SIGN_PRECEDENCE && !binary.isCondition());
  }

  private static Application over(String name, Variable variable, Expr formula) {
    return new Application(
        name, Stream.concat(Stream.of(new Expr.Name(variable)), formula.parts().stream()).toList());
  }

  private static String operand(Expr formula, int weakest) {
    return bracket(formula, precedence(formula) < weakest);
  }

  private static String bracket(Expr formula, boolean needed) {
    return needed ? "(" + text(formula) + ")" : text(formula);
  }

  private static int precedence(Expr formula) {
    if (formula instanceof Expr.Binary binary) {
      return binary.operator().precedence();
    } else if (formula instanceof Expr.Not) {
      return Operator.NOT_PRECEDENCE;
    }
    boolean signed =
        formula instanceof Expr.Negation
            || (formula instanceof Expr.Literal literal && literal.number() < 0);
    return signed ? Operator.SIGN_PRECEDENCE : Operator.ATOM_PRECEDENCE;
  }
}
