package org.clausecheck.input.workbooks;

import java.util.regex.Pattern;
import org.clausecheck.input.cells.Cell;

/** What of a cell's style changes what the cell says. */
record CellStyle(NumberFormat format, boolean struck) {
  static final CellStyle PLAIN = new CellStyle(NumberFormat.GENERAL, false);

  private static final Pattern SUM = Pattern.compile("(?i)(?:of:)?[=+]*(?:SUM|SUBTOTAL)\\(");

  /** A stored number in this style. The formula that gave it may be empty. */
  Cell number(double value, String formula) {
    if (!Double.isFinite(value)) {
      return Cell.Refused.error("#NUM!");
    }
    Cell cell = format.show(value, !formula.isEmpty() && SUM.matcher(formula).lookingAt());
    return struck && cell instanceof Cell.Numeric ? Cell.Refused.struck(cell.name()) : cell;
  }

  Cell text(String text) {
    return RichText.NONE.plus(text).cell(struck);
  }
}
