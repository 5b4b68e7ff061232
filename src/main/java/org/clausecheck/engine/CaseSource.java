package org.clausecheck.engine;

import java.util.List;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.result.Overview;

/** Makes the load cases of a member that gives its loads in their place. */
public interface CaseSource {
  /** What is wrong with the member's own fields. With any such error, no cases are asked for. */
  List<InputError> errors();

  List<CaseInput> cases();

  /** What is found about the member as a whole, once its cases are verified. */
  Overview overview(MemberInput verified, CaseInput governing);
}
