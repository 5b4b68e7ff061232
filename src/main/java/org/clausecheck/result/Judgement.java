package org.clausecheck.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clausecheck.tables.Check;

/** Draws a member's verdict and governing check from its checks. */
public final class Judgement {
  private Judgement() {}

  /** A member passes only if a resistance was verified, so silence is never a pass. */
  public static Verdict verdict(List<CheckResult> checks, boolean strict) {
    boolean incomplete = false;
    boolean resisted = false;
    for (CheckResult result : checks) {
      if (result.status() == Status.FAIL) {
        return Verdict.FAIL;
      }
      incomplete |= result.status() == Status.NOT_CHECKED && (strict || result.check().required());
      resisted |= result.status() == Status.PASS && result.check().kind() == Check.Kind.RESISTANCE;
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
                        && result.check().kind() == Check.Kind.RESISTANCE))
        .min(
            Comparator.comparing(CheckResult::status)
                .thenComparing(result -> result.check().kind())
                .thenComparingDouble(result -> -result.severity()));
  }
}
