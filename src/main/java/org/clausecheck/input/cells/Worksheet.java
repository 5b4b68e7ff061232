package org.clausecheck.input.cells;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.input.values.Decimals;
import org.clausecheck.input.values.Quantities;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file, or one sheet of a workbook. Its rows can be read again and again, and are never all
 * held.
 */
public abstract class Worksheet {
  private final String file;
  private final String name;
  private @Nullable Decimals decimals;

  Worksheet(String file, String name) {
    this.file = file;
    this.name = name;
  }

  /** Hands over the rows in order, for as long as the reader answers true. */
  public abstract void read(Predicate<Row> reader);

  /** This sheet with each row changed. Its places and its decimal mark stay this sheet's. */
  public final Worksheet rewritten(UnaryOperator<Row> change) {
    Worksheet original = this;
    Worksheet changed =
        new Worksheet(file, name) {
          @Override
          public void read(Predicate<Row> reader) {
            original.read(row -> reader.test(change.apply(row)));
          }

          @Override
          Decimals usualDecimals() {
            return original.usualDecimals();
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
    changed.decimals = decimals();
    return changed;
  }

  /** Its name in its workbook; empty for a file of one table. */
  public final String name() {
    return name;
  }

  /** What a decimal mark is where the cells show nothing. */
  abstract Decimals usualDecimals();

  /** Whether a comma in a number would have split its cell in two. */
  public boolean splitsAtCommas() {
    return false;
  }

  /** Anything about how it was read that the user should know. */
  public List<String> notices() {
    return List.of();
  }

  /** What its other numbers show about the decimal mark. Finding out takes a reading of its own. */
  public final synchronized Decimals decimals() {
    if (decimals == null) {
      BitSet marks = new BitSet();
      read(
          row -> {
            row.filled()
                .filter(
                    cell ->
                        (!marks.get('.') && cell.indexOf('.') >= 0)
                            || (!marks.get(',') && cell.indexOf(',') >= 0))
                .forEach(cell -> marks.set(Quantities.evidence(cell)));
            return true;
          });
      decimals =
          marks.get('.') == marks.get(',')
              ? (marks.get('.') && !splitsAtCommas() ? Decimals.UNKNOWN : usualDecimals())
              : marks.get('.') ? Decimals.POINT : Decimals.COMMA;
    }
    return decimals;
  }

  public final Place place() {
    return new Place(file, name.isEmpty() ? "" : "sheet " + Words.quote(name));
  }

  public final Place place(long row) {
    return new Place(file, (name.isEmpty() ? "" : place().within() + ", ") + "row " + row);
  }

  public final Place place(long row, int column) {
    return new Place(
        file, place(row).within() + ", column " + CellAddress.convertNumToColString(column));
  }
}
