package org.clausecheck.input;

/** One value cannot be used. Whoever catches this knows the field and the place. */
final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadValue(String message) {
    super(message, null, false, false);
  }

  String cause() {
    return String.valueOf(getMessage());
  }
}
