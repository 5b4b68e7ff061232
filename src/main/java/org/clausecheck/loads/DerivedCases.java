package org.clausecheck.loads;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.engine.CaseSource;
import org.clausecheck.engine.Verifier;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.result.Overview;
import org.jspecify.annotations.Nullable;

/** A member's load cases, by the derivation that suits its type and its loads. */
public final class DerivedCases implements CaseSource {
  private final Loads loads;
  private @Nullable Derivation derivation;

  /** The slots of the defaults and annex values that it reads are marked in {@code used}. */
  public DerivedCases(Verifier verifier, MemberInput member, BitSet used) {
    this.loads = new Loads(verifier, member, used);
  }

  /** Whether a member's load cases are derived, not given. */
  public static boolean areNeeded(MemberInput member) {
    return !member.type().analysis().isEmpty()
        || Stream.of(Combinations.PERMANENT, Combinations.VARIABLE)
            .flatMap(name -> member.type().symbols().find(name).stream())
            .anyMatch(member.entries()::containsKey);
  }

  @Override
  public List<InputError> errors() {
    return loads.screen();
  }

  @Override
  public List<CaseInput> cases() {
    derivation =
        switch (loads.type().analysis()) {
          case "beam" -> new SpanCases(loads);
          case "grid" -> new FlatSlabCases(loads);
          default -> new Combinations(loads);
        };
    return derivation.cases();
  }

  @Override
  public Overview overview(MemberInput verified, CaseInput governing) {
    loads.flagged(verified);
    return requireNonNull(derivation).overview(governing);
  }
}
