package org.clausecheck.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A scope for tests: a few plain numbers, a list and some named formulas. */
public final class Calculator implements Scope, Vocabulary {
  private record Named(String name, int slot, Sort sort, List<String> words, long variationBit)
      implements Variable {}

  public static final Scope EMPTY = new Calculator(Map.of());

  private final Map<String, Double> values;
  private final Map<String, Expr> definitions = new HashMap<>();
  private final Deque<Map.Entry<String, Double>> held = new ArrayDeque<>();

  Calculator(Map<String, Double> values) {
    this.values = values;
  }

  /** Gives a name a formula. */
  Calculator with(String name, String formula) {
    definitions.put(name, Parser.number(formula, this));
    return this;
  }

  /** Evaluates a line that holds no symbol at all. */
  public static double evaluate(String line) {
    return evaluate(line, Map.of());
  }

  /** Evaluates a line with these symbols, of which x may vary. */
  public static double evaluate(String line, Map<String, Double> values) {
    Calculator calculator = new Calculator(values);
    return Parser.number(line, calculator).value(calculator);
  }

  @Override
  public Variable variable(String name) {
    if (!values.containsKey(name) && !definitions.containsKey(name)) {
      throw new FormulaException("unknown symbol " + name);
    }
    Variable.Sort sort =
        switch (name) {
          case "legs" -> Variable.Sort.LIST;
          case "side" -> Variable.Sort.WORD;
          case "flag" -> Variable.Sort.FLAG;
          default -> Variable.Sort.NUMBER;
        };
    return new Named(
        name, 0, sort, List.of("top", "bottom"), name.equals("x") || name.equals("flag") ? 1 : 0);
  }

  @Override
  public double read(Variable variable) {
    Expr definition = definition(variable);
    return definition != null
        ? definition.value(this)
        : held.stream()
            .filter(entry -> entry.getKey().equals(variable.name()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(values.get(variable.name()));
  }

  @Override
  public boolean given(Variable variable) {
    return !Double.isNaN(read(variable));
  }

  @Override
  public double[] items(Variable variable) {
    return new double[] {8, 12, 10};
  }

  @Override
  public Expr definition(Variable variable) {
    return definitions.get(variable.name());
  }

  @Override
  public void hold(Variable variable, double value) {
    held.push(Map.entry(variable.name(), value));
  }

  @Override
  public void release() {
    held.pop();
  }

  @Override
  public boolean exhaustive() {
    return false;
  }
}
