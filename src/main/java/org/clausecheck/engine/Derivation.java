package org.clausecheck.engine;

import java.util.List;
import org.clausecheck.result.Overview;

/** Turns what a member says of its loads into load cases for the rules. */
interface Derivation {
  /** The load cases. Their actions are formulas, which show in the working like any other. */
  List<CaseInput> cases();

  /** What is found about the member as a whole, once its cases are verified. */
  default Overview overview(CaseInput governing) {
    return Overview.NONE;
  }

  /** Whether a member's load cases are derived, not given. */
  static boolean isNeeded(MemberInput member) {
    return !member.type().analysis().isEmpty()
        || member
            .type()
            .symbols()
            .find(Combinations.PERMANENT)
            .filter(member.entries()::containsKey)
            .isPresent()
        || member
            .type()
            .symbols()
            .find(Combinations.VARIABLE)
            .filter(member.entries()::containsKey)
            .isPresent();
  }

  static Derivation of(Loads loads) {
    return switch (loads.type().analysis()) {
      case "beam" -> new SpanCases(loads);
      case "grid" -> new FlatSlabCases(loads);
      default -> new Combinations(loads);
    };
  }
}
