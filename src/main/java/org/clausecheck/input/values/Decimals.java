package org.clausecheck.input.values;

/** What a file shows about its decimal mark. It decides 1,250 and 1.250, and nothing else. */
public enum Decimals {
  /** A point is decimal, as in JSON; what a comma does is not known. */
  POINT_ASSUMED,
  /** Other numbers in the file have a decimal point. */
  POINT,
  /** Other numbers in the file have a decimal comma. */
  COMMA,
  /** Either mark could be decimal. */
  UNKNOWN
}
