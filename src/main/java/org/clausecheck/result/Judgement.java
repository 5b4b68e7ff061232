package org.clausecheck.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clausecheck.tables.Check;

/** Draws a member's verdict and governing check from its checks. */
public final class Judgement {
  private Judgement() {}

  /** The verdict that the checks alone give, with every clause in scope. */
  public static Verdict verdict(List<CheckResult> checks, boolean strict) {
    return verdict(checks, strict, false);
  }

  /**
   * A member passes only if a resistance was verified, so silence is never a pass.
   *
   * @param scoped whether only some clauses are audited; any of their checks then counts as
   *     verified
   */
  public static Verdict verdict(List<CheckResult> checks, boolean strict, boolean scoped) {
    boolean incomplete = false;
    boolean resisted = false;
    for (CheckResult result : checks) {
      if (result.status() == Status.FAIL) {
        return Verdict.FAIL;
      }
      incomplete |= result.isWanting() || (strict && result.status() == Status.NOT_CHECKED);
      resisted |=
          result.status() == Status.PASS
              && (scoped || result.check().kind() == Check.Kind.RESISTANCE);
    }
    return incomplete || !resisted ? Verdict.INCOMPLETE : Verdict.PASS;
  }

  /** The worst failed check, resistance before detailing; else the most utilised resistance. */
  public static Optional<CheckResult> governing(List<CheckResult> checks) {
    return checks.stream()
        .filter(
            result ->
                result.status() == Status.FAIL
                    || (result.status() == Status.PASS
                        && result.footing() != Footing.SWITCH
                        && result.check().kind() == Check.Kind.RESISTANCE))
        .min(
            Comparator.comparing(CheckResult::status)
                .thenComparing(result -> result.check().kind())
                .thenComparingDouble(result -> -result.severity()));
  }
}
