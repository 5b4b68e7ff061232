package org.clausecheck.formula;

/** A formula that cannot be read. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FormulaException(String message) {
    super(message);
  }
}
