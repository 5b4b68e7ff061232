package org.clausecheck.formula;

/** An input lies outside a table. The member is refused: nothing is extrapolated. */
public final class OutOfTable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String field;

  public OutOfTable(String field, String message) {
    super(message, null, false, false);
    this.field = field;
  }

  public String field() {
    return field;
  }
}
