package org.clausecheck.input.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;

/** Tells of a table's rows that were not read as a glance at the sheet would suggest. */
final class RowNotices {
  private static final int MOST_NAMED = 5;

  private final Worksheet sheet;
  private final Map<String, List<Long>> firstRows = new LinkedHashMap<>();
  private final Map<String, Long> counts = new HashMap<>();

  RowNotices(Worksheet sheet) {
    this.sheet = sheet;
  }

  /** Takes each row of data once. */
  void read(Row row) {
    if (row.hidden()) {
      add("hidden, and read all the same", row);
    }
    for (int i = 0; i < row.cells().size(); i++) {
      if (row.at(i) instanceof Cell.Amended) {
        add("read without the text that is struck through", row);
        return;
      }
    }
  }

  void skipped(Row row) {
    add("skipped as a remark or a total", row);
  }

  private void add(String what, Row row) {
    if (counts.merge(what, 1L, Long::sum) <= MOST_NAMED) {
      firstRows.computeIfAbsent(what, key -> new ArrayList<>()).add(row.number());
    }
  }

  List<String> all() {
    List<String> notices = new ArrayList<>(sheet.notices());
    firstRows.forEach(
        (what, rows) -> {
          long count = counts.getOrDefault(what, 0L);
          notices.add(
              count == 1
                  ? "%s was %s.".formatted(sheet.place(rows.get(0)), what)
                  : "%s: %d rows were %s: %s%s."
                      .formatted(
                          sheet.place(),
                          count,
                          what,
                          rows.stream().map(String::valueOf).collect(joining(", ")),
                          count > MOST_NAMED ? " and more" : ""));
        });
    return notices;
  }
}
