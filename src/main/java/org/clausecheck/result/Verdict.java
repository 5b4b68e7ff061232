package org.clausecheck.result;

/** What became of a member or a document, from the worst to the best. */
public enum Verdict {
  /** Its input was refused. */
  INVALID,
  /** A check failed. */
  FAIL,
  /**
   * None failed, but an action was not resisted or a check that it cannot do without was not made.
   */
  INCOMPLETE,
  PASS
}
