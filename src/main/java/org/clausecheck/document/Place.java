package org.clausecheck.document;

/**
 * Where something stands in a file.
 *
 * @param within the line, or the sheet, row and column; empty for the file as a whole
 */
public record Place(String file, String within) {
  public static Place line(String file, int line) {
    return new Place(file, "line " + line);
  }

  public static Place whole(String file) {
    return new Place(file, "");
  }

  @Override
  public String toString() {
    return within.isEmpty() ? file : file + ", " + within;
  }
}
