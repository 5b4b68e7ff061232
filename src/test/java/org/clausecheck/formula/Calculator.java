package org.clausecheck.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** A scope for tests: a few plain numbers, a list, and nothing else. */
public final class Calculator implements Scope, Vocabulary {
  private record Named(String name, int slot, Sort sort, List<String> words, long variationBit)
      implements Variable {}

  private final Map<String, Double> values;
  private final Deque<Map.Entry<String, Double>> held = new ArrayDeque<>();

  Calculator(Map<String, Double> values) {
    this.values = values;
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
    if (!values.containsKey(name)) {
      throw new FormulaException("unknown symbol " + name);
    }
    Variable.Sort sort =
        switch (name) {
          case "legs" -> Variable.Sort.LIST;
          case "side" -> Variable.Sort.WORD;
          case "flag" -> Variable.Sort.FLAG;
          default -> Variable.Sort.NUMBER;
        };
    return new Named(name, 0, sort, List.of("top", "bottom"), name.equals("x") ? 1 : 0);
  }

  @Override
  public double read(Variable variable) {
    return held.stream()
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
    return null;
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
