package org.clausecheck.engine;

import org.clausecheck.result.Detail;

/**
 * What is asked of a verification.
 *
 * @param strict whether every check is required
 */
public record Options(Detail detail, boolean strict) {
  /** Every check in its worst case, and only the required checks required. */
  public static final Options USUAL = new Options(Detail.CHECKS, false);

  public Options withDetail(Detail wanted) {
    return new Options(wanted, strict);
  }

  public Options withStrict(boolean wanted) {
    return new Options(detail, wanted);
  }
}
