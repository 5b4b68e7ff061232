package org.clausecheck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a formula. The grammar is in docs/formulas.md. */
public final class Parser {
  /** The longest formula, in characters. */
  public static final int MOST_CHARACTERS = 1000;

  private static final int MOST_NESTING = 40;

  private final Tokens tokens;
  private final Vocabulary vocabulary;
  private int nesting;

  private Parser(String text, Vocabulary vocabulary) {
    this.tokens = new Tokens(text);
    this.vocabulary = vocabulary;
  }

  /** Reads a formula that gives a number. */
  public static Expr number(String text, Vocabulary vocabulary) {
    return asNumber(parse(text, vocabulary));
  }

  /** Reads a formula that is true or false. */
  public static Expr condition(String text, Vocabulary vocabulary) {
    return asCondition(parse(text, vocabulary));
  }

  /** Reads a formula that gives a value of the target's sort. */
  public static Expr valueOf(Variable target, String text, Vocabulary vocabulary) {
    return switch (target.sort()) {
      case FLAG -> condition(text, vocabulary);
      case WORD -> word(target, text);
      case NUMBER, LIST -> number(text, vocabulary);
    };
  }

  private static Expr parse(String text, Vocabulary vocabulary) {
    if (text.length() > MOST_CHARACTERS) {
      throw new FormulaException("a formula may have at most " + MOST_CHARACTERS + " characters");
    }
    Parser parser = new Parser(text, vocabulary);
    Expr formula = parser.expression(0);
    parser.tokens.expect("");
    return formula;
  }

  private Expr expression(int weakest) {
    if (++nesting > MOST_NESTING) {
      throw new FormulaException("a formula may nest at most " + MOST_NESTING + " deep");
    }
    Expr left = operand();
    for (Operator next = comingOperator();
        next != null && next.precedence() >= weakest;
        next = comingOperator()) {
      tokens.take();
      left = binary(next, left);
    }
    nesting--;
    return left;
  }

  private @Nullable Operator comingOperator() {
    return find(Operator.values(), Operator::sign, tokens.peek());
  }

  private Expr binary(Operator operator, Expr left) {
    if (left instanceof Expr.Name name
        && name.variable().sort() == Variable.Sort.WORD
        && (operator == Operator.EQUAL || operator == Operator.UNEQUAL)) {
      return new Expr.Binary(operator, left, word(name.variable(), tokens.take()));
    }
    Expr right =
        expression(
            operator == Operator.POWER ? Operator.SIGN_PRECEDENCE : operator.precedence() + 1);
    return operator.isLogical()
        ? new Expr.Binary(operator, asCondition(left), asCondition(right))
        : new Expr.Binary(operator, asNumber(left), asNumber(right));
  }

  private Expr operand() {
    if (tokens.skip("not")) {
      return new Expr.Not(asCondition(expression(Operator.NOT_PRECEDENCE)));
    }
    if (tokens.skip("-")) {
      return new Expr.Negation(asNumber(expression(Operator.SIGN_PRECEDENCE)));
    }
    Expr atom = atom();
    while (tokens.skip("[")) {
      Variable variable = varying();
      tokens.expect("=");
      atom = new Expr.At(atom, variable, trial(variable));
      tokens.expect("]");
    }
    return atom;
  }

  private Expr trial(Variable variable) {
    if (tokens.peek().startsWith("'")) {
      return word(variable, tokens.take());
    }
    Expr value = expression(0);
    return variable.sort() == Variable.Sort.FLAG && value.isCondition() ? value : asNumber(value);
  }

  private Expr atom() {
    if (tokens.skip("(")) {
      Expr inner = expression(0);
      tokens.expect(")");
      return inner;
    }
    String token = tokens.peek();
    char first = token.isEmpty() ? ' ' : token.charAt(0);
    if ((first >= '0' && first <= '9') || (first == '.' && token.length() > 1)) {
      double number = Double.parseDouble(tokens.take().replace("°", ""));
      if (Double.isInfinite(number)) {
        throw new FormulaException(token + " is too large a number");
      }
      return new Expr.Literal(number, token);
    }
    if (!Character.isLetter(first)) {
      throw tokens.unexpected("a number or a symbol");
    }
    tokens.take();
    if (tokens.skip("(")) {
      Expr call = call(token);
      tokens.expect(")");
      return call;
    }
    return switch (token) {
      case "pi" -> new Expr.Literal(Math.PI, token);
      case "true", "false" -> Expr.Word.flag(token.equals("true"));
      default -> new Expr.Name(vocabulary.variable(token));
    };
  }

  private Expr call(String name) {
    MathFunction function = find(MathFunction.values(), MathFunction::word, name);
    if (function != null) {
      List<Expr> arguments = new ArrayList<>(List.of(asNumber(expression(0))));
      while (function.picks() && (arguments.size() < 2 || tokens.peek().equals(","))) {
        arguments.add(asNumber(argument()));
      }
      return new Expr.Call(function, List.copyOf(arguments));
    }
    Search.Goal goal = find(Search.Goal.values(), Search.Goal::word, name);
    if (goal != null) {
      return search(goal);
    }
    Series.Fold fold = find(Series.Fold.values(), Series.Fold::word, name);
    if (fold != null) {
      return new Series(fold, varying(), asNumber(argument()), asNumber(argument()));
    }
    Drawn.Form form = find(Drawn.Form.values(), Drawn.Form::word, name);
    if (form != null) {
      return new Drawn(form, arguments(form.arity(), form == Drawn.Form.SHADED));
    }
    Sectional.Form sectional = find(Sectional.Form.values(), Sectional.Form::word, name);
    if (sectional != null) {
      return new Sectional(
          sectional, arguments(sectional.arity(), sectional == Sectional.Form.LAW));
    }
    return switch (name) {
      case "given" -> new Expr.Given(vocabulary.variable(tokens.take()));
      case "count" -> new Expr.Count(list(tokens.take()));
      case "if" ->
          new Rows(
              List.of(
                  new Rows.Row(asCondition(expression(0)), asNumber(argument()), null),
                  new Rows.Row(null, asNumber(argument()), null)));
      default -> new Expr.Item(list(name), asNumber(expression(0)));
    };
  }

  private List<Expr> arguments(int count, boolean firstVaries) {
    List<Expr> arguments =
        new ArrayList<>(List.of(firstVaries ? new Expr.Name(varying()) : asNumber(expression(0))));
    while (arguments.size() < count) {
      arguments.add(asNumber(argument()));
    }
    return List.copyOf(arguments);
  }

  private Expr search(Search.Goal goal) {
    Search search =
        new Search(goal, varying(), asNumber(argument()), asNumber(argument()), argument());
    if (goal == Search.Goal.PEAK) {
      asNumber(search.body());
    } else if (!(search.body() instanceof Expr.Binary inequality
        && (inequality.operator() == Operator.AT_MOST
            || inequality.operator() == Operator.AT_LEAST))) {
      throw new FormulaException(goal.word() + " ends with one inequality, <= or >=");
    }
    return search;
  }

  private Expr argument() {
    tokens.expect(",");
    return expression(0);
  }

  private Variable varying() {
    Variable variable = vocabulary.variable(tokens.take());
    if (variable.variationBit() == 0) {
      throw new FormulaException(variable.name() + " cannot be varied");
    }
    return variable;
  }

  private Variable list(String name) {
    try {
      Variable variable = vocabulary.variable(name);
      if (variable.sort() == Variable.Sort.LIST) {
        return variable;
      }
    } catch (FormulaException unknown) {
      throw new FormulaException("unknown function or list '" + name + "'");
    }
    throw new FormulaException(name + " is neither a function nor a list");
  }

  private static Expr word(Variable variable, String token) {
    String word = token.replace("'", "");
    int index = variable.words().indexOf(word);
    if (index < 0) {
      throw new FormulaException(
          "%s is one of %s, never '%s'"
              .formatted(variable.name(), String.join(", ", variable.words()), word));
    }
    return new Expr.Word(index, word, false);
  }

  private static Expr asNumber(Expr formula) {
    if (formula instanceof Expr.At at) {
      asNumber(at.body());
    }
    if (formula.isCondition()
        || (formula instanceof Expr.Name name && name.variable().sort() != Variable.Sort.NUMBER)) {
      throw new FormulaException(Printer.text(formula) + " is not a number");
    }
    return formula;
  }

  private static Expr asCondition(Expr formula) {
    if (!formula.isCondition()) {
      throw new FormulaException(Printer.text(formula) + " is not a condition");
    }
    return formula;
  }

  private static <T> @Nullable T find(T[] candidates, Function<T, String> spelling, String token) {
    for (T candidate : candidates) {
      if (spelling.apply(candidate).equals(token)) {
        return candidate;
      }
    }
    return null;
  }
}
