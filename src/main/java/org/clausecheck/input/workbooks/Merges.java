package org.clausecheck.input.workbooks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;

/** The merged ranges of a sheet. */
final class Merges {
  private final List<Range> ranges = new ArrayList<>();

  private record Range(long top, long bottom, int left, int right) {}

  void add(long top, long bottom, int left, int right, Place sheet) {
    if (ranges.size() >= Limits.MERGED_RANGES) {
      throw Limits.exceeded(sheet, Limits.MERGED_RANGES, "merged ranges");
    }
    ranges.add(new Range(top, bottom, left, Math.min(right, Limits.COLUMNS - 1)));
  }

  /** For one reading of the rows, in their order: marks the places that are covered. */
  UnaryOperator<Row> marker() {
    if (ranges.isEmpty()) {
      return row -> row;
    }
    Deque<Range> coming =
        new ArrayDeque<>(ranges.stream().sorted(Comparator.comparingLong(Range::top)).toList());
    Cell.Covered[] covers = new Cell.Covered[Limits.COLUMNS];
    long[] until = new long[Limits.COLUMNS];
    int[] widest = {0};
    return row -> {
      while (!coming.isEmpty() && coming.getFirst().top() <= row.number()) {
        Range range = coming.removeFirst();
        Cell.Covered cover =
            new Cell.Covered(
                range.top() == row.number() ? row.at(range.left()) : Cell.Text.EMPTY,
                range.top(),
                range.left());
        for (int column = range.left(); column <= range.right(); column++) {
          covers[column] = cover;
          until[column] = range.bottom();
        }
      }
      widest[0] = Math.max(widest[0], row.cells().size());
      List<Cell> cells = new ArrayList<>(widest[0]);
      for (int column = 0; column < widest[0]; column++) {
        boolean covered =
            column < until.length
                && until[column] >= row.number()
                && (covers[column].firstRow() < row.number()
                    || covers[column].firstColumn() < column);
        cells.add(covered ? covers[column] : row.at(column));
      }
      return row.with(cells);
    };
  }
}
