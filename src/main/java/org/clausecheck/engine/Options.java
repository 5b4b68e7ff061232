package org.clausecheck.engine;

import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.result.Detail;

/**
 * What is asked of a verification. Start from {@link #USUAL}; each {@code with} method gives a
 * copy.
 */
public final class Options {
  /**
   * Every check in its worst case, only the required checks required, claims to 1 %, no remedies.
   */
  public static final Options USUAL =
      new Options(Detail.CHECKS, false, Worked.NONE, false, 0.01, false);

  /** The load cases whose working is given, short of {@link Detail#FULL}, which gives all. */
  public enum Worked {
    NONE,
    /** Of members that did not pass, the governing case and any in which a check fails worst. */
    FAILED,
    /** The same, of every member. */
    GOVERNING
  }

  private static final Options TRIAL =
      new Options(Detail.CHECKS, false, Worked.NONE, false, 0, false);
  private static final Options STRICT_TRIAL = TRIAL.withStrict(true);

  private final Detail detail;
  private final boolean strict;
  private final Worked worked;
  private final boolean remedies;
  private final double claimTolerance;
  private final boolean manyRows;

  private Options(
      Detail detail,
      boolean strict,
      Worked worked,
      boolean remedies,
      double claimTolerance,
      boolean manyRows) {
    this.manyRows = manyRows;
    this.detail = detail;
    this.strict = strict;
    this.worked = worked;
    this.remedies = remedies;
    this.claimTolerance = claimTolerance;
  }

  public Options withDetail(Detail wanted) {
    return new Options(wanted, strict, worked, remedies, claimTolerance, manyRows);
  }

  /** Strict makes every check required. */
  public Options withStrict(boolean wanted) {
    return new Options(detail, wanted, worked, remedies, claimTolerance, manyRows);
  }

  public Options withWorking(Worked wanted) {
    return new Options(detail, strict, wanted, remedies, claimTolerance, manyRows);
  }

  public Options withRemedies(boolean wanted) {
    return new Options(detail, strict, worked, wanted, claimTolerance, manyRows);
  }

  /** The share of our figure within which a claim agrees, such as 0.01. */
  public Options withClaimTolerance(double share) {
    if (!(share >= 0 && share <= 0.5)) {
      throw new BadDocument(
          Place.whole("claim tolerance"), "is a share from 0 to 0.5: one per cent is 0.01");
    }
    return new Options(detail, strict, worked, remedies, share, manyRows);
  }

  /**
   * For more rows than can be held: a remedy could not be confirmed on them all, so none is sought.
   */
  public Options forManyRows() {
    if (detail == Detail.FULL) {
      throw Limits.exceeded(Place.whole("detail"), Limits.HELD_ROWS, "rows for the full working");
    }
    return new Options(detail, strict, worked, false, claimTolerance, true);
  }

  /** For the many runs of a search, which want the checks and nothing else. */
  public Options forTrial() {
    return strict ? STRICT_TRIAL : TRIAL;
  }

  boolean isTrial() {
    return equals(forTrial());
  }

  public Detail detail() {
    return detail;
  }

  public boolean strict() {
    return strict;
  }

  public Worked worked() {
    return worked;
  }

  /** Of one member. Among many rows, all members may be waiting with theirs. */
  int mostErrors() {
    return manyRows ? 3 : Tally.MOST_ERRORS;
  }

  public boolean remedies() {
    return remedies;
  }

  double claimTolerance() {
    return claimTolerance;
  }
}
