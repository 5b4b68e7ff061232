package org.clausecheck.input.cells;

import java.util.List;
import java.util.function.Predicate;

/** A sheet whose rows are all in memory. */
public final class HeldSheet extends Worksheet {
  private final List<Row> rows;

  public HeldSheet(String file, String name, List<Row> rows) {
    super(file, name);
    this.rows = rows;
  }

  @Override
  public void read(Predicate<Row> reader) {
    for (Row row : rows) {
      if (!reader.test(row)) {
        return;
      }
    }
  }
}
