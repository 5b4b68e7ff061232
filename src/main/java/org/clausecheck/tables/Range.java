package org.clausecheck.tables;

import java.util.List;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.formula.Numbers;
import org.clausecheck.formula.Operator;

/**
 * The values that a real member can have, in N and mm.
 *
 * @param orZero whether zero is allowed although it lies below the least
 */
public record Range(double least, double most, boolean orZero) {
  static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  static Range of(Node.Mapping entry, Unit unit) {
    if (!entry.has("range")) {
      return ANY;
    }
    List<Node> ends = entry.list("range");
    if (ends.size() != 2) {
      throw new BadDocument(entry.place(), "a range is [least, most]");
    }
    return new Range(
        ends.get(0).number() * unit.size(),
        ends.get(1).number() * unit.size(),
        entry.flag("or_zero"));
  }

  public boolean contains(double value) {
    return (Operator.atMost(least, value) && Operator.atMost(value, most))
        || (orZero && value == 0);
  }

  public boolean isBounded() {
    return Double.isFinite(least);
  }

  /** The range in words. */
  public String show(Unit unit) {
    return (orZero ? "0, or " : "") + Numbers.plain(least / unit.size()) + " to " + unit.show(most);
  }
}
