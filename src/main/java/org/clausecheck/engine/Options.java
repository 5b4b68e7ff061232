package org.clausecheck.engine;

import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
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

  /** For more rows than can be held. */
  public Options forManyRows() {
    if (detail == Detail.FULL) {
      throw Limits.exceeded(Place.whole("detail"), Limits.HELD_ROWS, "rows for the full working");
    }
    return this;
  }
}
