package org.clausecheck.input.workbooks;

import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Words;
import org.clausecheck.input.cells.Cell;

/**
 * A text whose pieces have fonts of their own.
 *
 * @param kept what is not struck through, in a cell whose own font is not
 * @param keptInStruckCell the same in a cell whose font is, which pieces with no font take on
 */
record RichText(String all, String kept, String keptInStruckCell) {
  static final RichText NONE = new RichText("", "", "");

  private static final String DIGITS = "0123456789";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** With a further piece in the cell's own font. */
  RichText plus(String piece) {
    return all.isEmpty() ? new RichText(piece, piece, "") : plus(piece, piece, "");
  }

  /**
   * With a further piece in a font of its own. A raised digit must not join the number before it.
   */
  RichText plus(String piece, boolean struck, boolean raised) {
    String shown = raised ? StringUtils.replaceChars(piece, DIGITS, RAISED) : piece;
    return plus(shown, struck ? "" : shown, struck ? "" : shown);
  }

  private RichText plus(String shown, String left, String leftInStruckCell) {
    return all.length() > Limits.VALUE_CHARACTERS
        ? this
        : new RichText(all + shown, kept + left, keptInStruckCell + leftInStruckCell);
  }

  Cell cell(boolean struckCell) {
    Cell whole = Cell.of(all);
    String left = Words.trim(struckCell ? keptInStruckCell : kept);
    if (!(whole instanceof Cell.Text) || left.equals(Words.trim(all))) {
      return whole;
    }
    return left.isEmpty()
        ? Cell.Refused.struck(whole.text())
        : new Cell.Amended(Cell.of(left).text());
  }
}
