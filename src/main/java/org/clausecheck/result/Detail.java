package org.clausecheck.result;

/** How much a result holds. */
public enum Detail {
  /** The verdict and the governing check. */
  SUMMARY,
  /** Also every check, in its worst case. */
  CHECKS,
  /** Also the working of every load case. */
  FULL
}
