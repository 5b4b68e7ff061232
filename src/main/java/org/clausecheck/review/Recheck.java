package org.clausecheck.review;

import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Verdict;

/** Tells a finding that was put right from one that is gone because nobody looked again. */
final class Recheck {
  private Recheck() {}

  /**
   * Whether a member's result speaks of a check: it was made, or is known not to apply. Within a
   * scope, and for an incomplete member, only a check that was made counts.
   */
  static boolean covers(MemberResult member, String check) {
    return member.brief().made().stream().anyMatch(made -> made.id().equals(check))
        || (member.scope().isEmpty()
            && (member.verdict() == Verdict.PASS || member.verdict() == Verdict.FAIL)
            && member.brief().unmade().stream().noneMatch(unmade -> unmade.id().equals(check)));
  }
}
