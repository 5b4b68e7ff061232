package org.clausecheck.input.cells;

import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.document.Words;

/**
 * One row of a sheet. Its cells are trimmed when they are read, since most never are.
 *
 * @param number as a spreadsheet shows it
 */
public record Row(long number, List<String> cells) {
  /** The cell in a column; empty beyond the row's end, or for a column that is not there. */
  public String cell(int column) {
    String cell = column >= 0 && column < cells.size() ? Words.trim(cells.get(column)) : "";
    cell = cell.replace('\u00a0', ' ');
    // Quotes after a space are no quotes to CSV, but people mean them so.
    return cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"")
        ? Words.trim(cell.substring(1, cell.length() - 1))
        : cell;
  }

  /** The cells that hold something. */
  public Stream<String> filled() {
    return cells.stream().map(Words::trim).filter(cell -> !cell.isEmpty());
  }

  public boolean isBlank() {
    for (int i = 0; i < cells.size(); i++) {
      if (!cell(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
