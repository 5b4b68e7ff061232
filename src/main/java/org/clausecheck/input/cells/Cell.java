package org.clausecheck.input.cells;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Words;
import org.clausecheck.input.values.Decimals;
import org.clausecheck.input.values.Typed;

/** A cell as the sheet's owner sees it. Every format of table is read into these. */
public sealed interface Cell {
  /** What stands in it: enough to find a heading or an empty row, and to quote in a message. */
  String text();

  /** The name of a member or a case, as it is shown. */
  default String name() {
    return text();
  }

  /** Its value, under a column's unit. */
  default Typed typed(String unit, Supplier<Decimals> decimals) {
    return new Typed(text(), unit, decimals);
  }

  /** A cell that holds text. What a spreadsheet writes for an error is refused. */
  static Cell of(String written) {
    String text = Words.trim(written).replace('\u00a0', ' ');
    if (text.length() > Limits.VALUE_CHARACTERS) {
      return new Refused(
          text.substring(0, Limits.VALUE_CHARACTERS),
          "has more than the limit of " + Limits.VALUE_CHARACTERS + " characters");
    } else if (text.isEmpty()) {
      return Text.EMPTY;
    } else if (text.charAt(0) == '#' && Refused.ERROR.matcher(text).matches()) {
      return Refused.error(text);
    }
    // Quotes after a space are no quotes to CSV, but people mean them so.
    return new Text(
        text.length() > 1 && text.charAt(0) == '"' && text.endsWith("\"")
            ? Words.trim(text.substring(1, text.length() - 1))
            : text);
  }

  /** Typed text. Only this can show which decimal mark the sheet's owner uses. */
  record Text(String text) implements Cell {
    public static final Cell EMPTY = new Text("");
  }

  /** The text that is left where part of a cell is struck through. */
  record Amended(String text) implements Cell {}

  /**
   * A stored number.
   *
   * @param text its digits, with a decimal point
   * @param name as its format shows it, but never rounded
   * @param value its digits with the unit or the bars that its format shows
   * @param isSum whether a formula adds it up from other cells
   */
  record Numeric(String text, String name, String value, boolean isSum) implements Cell {
    @Override
    public Typed typed(String unit, Supplier<Decimals> decimals) {
      return new Typed(value, unit, () -> Decimals.POINT);
    }
  }

  /** Something that can be neither a value nor a name. It matters only in a column that is read. */
  record Refused(String text, String cause) implements Cell {
    private static final Pattern ERROR =
        Pattern.compile("#[¡¿]?[\\p{Lu}\\d/._]+[!?]|#(?:N/?[ADVB]|Н/Д|NAAM|SAKNAS|I/T)|#{3,}");

    public static Refused error(String shown) {
      return new Refused(shown, "is an error of the spreadsheet; mend the cell");
    }

    public static Refused date(String shown) {
      return new Refused(shown, "is a date or a time; format the cell as text, and type it again");
    }

    public static Refused struck(String shown) {
      return new Refused(shown, "is struck through; delete it, or take the line away");
    }

    public static Refused unsaved(String formula) {
      return new Refused(
          "=" + formula,
          "is a formula with no saved value; open the workbook in a spreadsheet, and save it");
    }

    public String message() {
      return Words.quote(text) + " " + cause;
    }

    @Override
    public Typed typed(String unit, Supplier<Decimals> decimals) {
      return Typed.refused(message());
    }
  }

  /** A place that a merged cell covers. It is empty until {@link Row#spread} fills it. */
  record Covered(Cell merged, long firstRow, int firstColumn) implements Cell {
    @Override
    public String text() {
      return "";
    }
  }
}
