package org.clausecheck.result;

import java.util.List;
import org.clausecheck.tables.Check;
import org.jspecify.annotations.Nullable;

/**
 * One reason why a member is incomplete.
 *
 * @param action the action that no check resisted; empty where it is only a check that is wanting
 * @param check the check that was not made, if there is one
 * @param needs the inputs that would close the gap
 * @param reason what else there is to say; may be empty
 */
public record Gap(
    String action, @Nullable Check check, List<String> needs, String reason, String loadCase) {
  /** The gap that a check leaves by not being made. */
  public static Gap of(String action, CheckResult unmade, String loadCase) {
    return new Gap(action, unmade.check(), unmade.needs(), unmade.reason(), loadCase);
  }
}
