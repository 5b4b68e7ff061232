package org.clausecheck.loads;

import java.util.List;
import org.clausecheck.member.CaseInput;
import org.clausecheck.result.Overview;

/** Turns what a member says of its loads into load cases for the rules. */
interface Derivation {
  /** The load cases. Their actions are formulas, which show in the working like any other. */
  List<CaseInput> cases();

  /** What is found about the member as a whole, once its cases are verified. */
  default Overview overview(CaseInput governing) {
    return Overview.NONE;
  }
}
