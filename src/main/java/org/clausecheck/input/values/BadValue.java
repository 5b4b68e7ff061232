package org.clausecheck.input.values;

/** One value cannot be used. Whoever catches this knows the field and the place. */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadValue(String message) {
    super(message, null, false, false);
  }

  public String cause() {
    return String.valueOf(getMessage());
  }
}
