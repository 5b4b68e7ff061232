package org.clausecheck.input.cells;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.clausecheck.document.Once;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.input.values.Decimals;
import org.clausecheck.input.values.Quantities;

/** A CSV file, or one sheet of a workbook. Its rows can be read again and again. */
public abstract class Worksheet {
  private final String file;
  private final String name;

  protected Worksheet(String file, String name) {
    this.file = file;
    this.name = name;
  }

  /** Hands over the rows in order, for as long as the reader answers true. */
  public abstract void read(Predicate<Row> reader);

  /** This sheet with each row changed. Its places stay this sheet's. */
  public final Worksheet rewritten(UnaryOperator<Row> change) {
    Worksheet original = this;
    return new Worksheet(file, name) {
      @Override
      public void read(Predicate<Row> reader) {
        original.read(row -> reader.test(change.apply(row)));
      }

      @Override
      public boolean splitsAtCommas() {
        return original.splitsAtCommas();
      }

      @Override
      public List<String> notices() {
        return original.notices();
      }
    };
  }

  /** Its name in its workbook; empty for a file of one table. */
  public final String name() {
    return name;
  }

  /** Whether a comma in a number would have split its cell in two. */
  public boolean splitsAtCommas() {
    return false;
  }

  /** Anything about how it was read that the user should know. */
  public List<String> notices() {
    return List.of();
  }

  /**
   * What the numbers that are typed in some columns show about the decimal mark. Finding out takes
   * a reading of its own, which is made once, when it is first asked for.
   */
  public final Supplier<Decimals> decimals(long firstRow, IntPredicate isNumeric) {
    return new Once<>(
        () -> {
          BitSet marks = new BitSet();
          read(
              row -> {
                for (int i = 0; i < row.cells().size() && row.number() >= firstRow; i++) {
                  if (row.at(i) instanceof Cell.Text typed
                      && (mayShow(typed, '.', marks) || mayShow(typed, ',', marks))
                      && isNumeric.test(i)) {
                    marks.set(Quantities.evidence(typed.text()));
                  }
                }
                return true;
              });
          if (marks.get('.') == marks.get(',')) {
            return splitsAtCommas() ? Decimals.POINT_ASSUMED : Decimals.UNKNOWN;
          }
          return marks.get('.') ? Decimals.POINT : Decimals.COMMA;
        });
  }

  private static boolean mayShow(Cell typed, char mark, BitSet seen) {
    int first = typed.text().indexOf(mark);
    return first >= 0 && (!seen.get(mark) || typed.text().lastIndexOf(mark) > first);
  }

  public final Place place() {
    return new Place(file, name.isEmpty() ? "" : "sheet " + Words.quote(name));
  }

  public final Place place(long row) {
    return new Place(file, (name.isEmpty() ? "" : place().within() + ", ") + "row " + row);
  }

  public final Place place(long row, int column) {
    return new Place(file, place(row).within() + ", column " + letters(column));
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
