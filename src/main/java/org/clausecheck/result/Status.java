package org.clausecheck.result;

/** What became of a check, from the worst to the best. */
public enum Status {
  FAIL,
  NOT_CHECKED,
  PASS,
  NOT_APPLICABLE
}
