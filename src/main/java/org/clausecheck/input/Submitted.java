package org.clausecheck.input;

import java.util.List;
import org.clausecheck.engine.CaseInput;
import org.clausecheck.engine.MemberInput;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;

/** A member as it was read: ready to be verified, or so wrong that not even its type is known. */
public sealed interface Submitted {
  /** Verifies it, or gives its errors as its result. */
  MemberResult verify(Verifier verifier, Options options);

  /** A member of a known type. It may still have errors. */
  record Known(MemberInput member, List<CaseInput> cases) implements Submitted {
    @Override
    public MemberResult verify(Verifier verifier, Options options) {
      return verifier.verify(member, cases, options);
    }
  }

  /** A member of no known type. */
  record Unreadable(String id, InputError error) implements Submitted {
    @Override
    public MemberResult verify(Verifier verifier, Options options) {
      return MemberResult.invalid(id, "", List.of(error));
    }
  }
}
