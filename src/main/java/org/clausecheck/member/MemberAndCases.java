package org.clausecheck.member;

import java.util.List;
import org.clausecheck.result.InputError;

/** A member as it was read: ready to be verified, or so wrong that not even its type is known. */
public sealed interface MemberAndCases {
  String id();

  /** A member of a known type. It may still have errors. */
  record Known(MemberInput member, List<CaseInput> cases) implements MemberAndCases {
    @Override
    public String id() {
      return member.id();
    }
  }

  /** A member of no known type. */
  record Unreadable(String id, InputError error) implements MemberAndCases {}
}
