package org.clausecheck.input.workbooks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.input.cells.HeldSheet;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;

/** Gathers the sheets of a format that cannot be streamed one sheet at a time. */
final class HeldBook {
  private final String file;
  private final List<Worksheet> sheets = new ArrayList<>();
  private List<Row> rows = new ArrayList<>();
  private Merges merges = new Merges();
  private long cells;

  HeldBook(String file) {
    this.file = file;
  }

  void add(Row row) {
    if (!row.isBlank()) {
      rows.add(counted(row, 0));
    }
  }

  void merge(long top, long bottom, int left, int right) {
    merges.add(top, bottom, left, right, Place.whole(file));
  }

  void endSheet(String name) {
    UnaryOperator<Row> marker = merges.marker();
    rows.replaceAll(row -> counted(marker.apply(row), row.cells().size()));
    sheets.add(new HeldSheet(file, name, rows));
    rows = new ArrayList<>();
    merges = new Merges();
  }

  List<Worksheet> sheets() {
    return sheets;
  }

  private Row counted(Row row, int before) {
    cells += row.cells().size() - before;
    if (cells > Limits.HELD_CELLS) {
      throw Limits.exceeded(
          Place.whole(file),
          Limits.HELD_CELLS,
          "cells in an XLS or ODS workbook; save it as XLSX or CSV");
    }
    return row;
  }
}
