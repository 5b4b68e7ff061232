package org.clausecheck.input.workbooks;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.document.Limits;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;

/** Gathers the cells of a row, which a workbook gives with gaps. */
final class RowCells {
  private final List<Cell> cells = new ArrayList<>();

  /**
   * Whatever stands past the limit of columns leaves one cell there, by which a table is refused.
   */
  void put(int column, Cell cell) {
    if (column >= Limits.COLUMNS && cell.text().isEmpty()) {
      return;
    }
    int place = Math.min(column, Limits.COLUMNS);
    while (cells.size() <= place) {
      cells.add(Cell.Text.EMPTY);
    }
    cells.set(place, cell);
  }

  Row row(long number, boolean hidden) {
    return new Row(number, cells, hidden);
  }
}
