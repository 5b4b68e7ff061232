package org.clausecheck.result;

/** What became of a member or a document, from the worst to the best. */
public enum Verdict {
  /** Its input was refused. */
  INVALID,
  /** A check failed. */
  FAIL,
  /** None failed, but a required check was not made. */
  INCOMPLETE,
  PASS
}
