package org.clausecheck.input.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * One row of a sheet.
 *
 * @param number as a spreadsheet shows it
 * @param hidden by hand or by a filter
 */
public record Row(long number, List<Cell> cells, boolean hidden) {
  /** A row of typed texts. */
  public static Row of(long number, List<String> texts) {
    Cell[] cells = new Cell[texts.size()];
    Arrays.setAll(cells, column -> Cell.of(texts.get(column)));
    return new Row(number, Arrays.asList(cells), false);
  }

  /** The cell in a column; empty beyond the row's end, or for a column that is not there. */
  public Cell at(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.Text.EMPTY;
  }

  public String text(int column) {
    return at(column).text();
  }

  /** The texts of the cells that hold something. */
  public Stream<String> filled() {
    return cells.stream().map(Cell::text).filter(text -> !text.isEmpty());
  }

  public boolean isBlank() {
    for (int i = 0; i < cells.size(); i++) {
      if (!text(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Whether it says the same as another, as a header does that is repeated. */
  public boolean repeats(Row other) {
    return text(0).equals(other.text(0)) && filled().toList().equals(other.filled().toList());
  }

  public Row with(List<Cell> others) {
    return new Row(number, others, hidden);
  }

  /**
   * This row of data, with each merged cell's value in all its rows and under all its headings. A
   * merged heading gives none, and nor does a caption across the table.
   */
  public Row spread(long firstRow, IntPredicate hasHeading) {
    List<Cell> spread = null;
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i) instanceof Cell.Covered covered
          && covered.firstRow() >= firstRow
          && (covered.firstColumn() == i
              || (covered.firstColumn() > 0
                  && hasHeading.test(i)
                  && (covered.firstRow() < number || filled().skip(1).findAny().isPresent())))) {
        spread = spread == null ? new ArrayList<>(cells) : spread;
        spread.set(i, covered.merged());
      }
    }
    return spread == null ? this : with(spread);
  }
}
