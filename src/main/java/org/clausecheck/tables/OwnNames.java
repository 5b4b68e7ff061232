package org.clausecheck.tables;

/**
 * A firm's files may use a name that a later release takes for itself. Such a file keeps its own
 * meaning of the name, which results then show after a prefix.
 */
public final class OwnNames {
  private static final String PREFIX = "own.";

  private OwnNames() {}

  /** The name under which a firm's symbol or check stands where the product has taken its own. */
  public static String prefixed(String name) {
    return PREFIX + name;
  }

  /** The name as the firm's files write it. */
  static String plain(String name) {
    return name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name;
  }
}
