package org.clausecheck.result;

import java.util.List;
import java.util.Map;

/**
 * The working of one load case.
 *
 * @param values by symbol: the inputs, then each other value after those that it rests on
 */
public record CaseResult(
    String id, Map<String, Value> values, List<CheckResult> checks, Probe probe) {
  /** A value in N and mm; NaN if the case has none. */
  public double number(String symbol) {
    return number(symbol, Double.NaN);
  }

  /** A value in N and mm, or what stands in for it. */
  public double number(String symbol, double otherwise) {
    Value value = values.get(symbol);
    return value == null ? otherwise : value.value();
  }

  /** The items of a list; none if the case has no such list. */
  public List<Double> items(String symbol) {
    Value value = values.get(symbol);
    return value == null ? List.of() : value.items();
  }
}
