package org.clausecheck.result;

import java.util.List;
import java.util.Map;
import org.clausecheck.tables.Annex;

/**
 * What a range of values of one input does to each member.
 *
 * @param shown the symbols whose values are reported
 */
public record Sweep(Annex annex, String input, List<String> shown, List<Point> points) {

  /**
   * One member at one value.
   *
   * @param value in the input's unit; NaN if it is no number
   * @param values by symbol: the member's own, else those of its governing case
   */
  public record Point(String typed, double value, MemberResult result, Map<String, Value> values) {}
}
