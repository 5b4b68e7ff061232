package org.clausecheck.result;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of one member.
 *
 * @param notChecked how many of its checks were not made
 * @param checks each check of its type, in its worst case; empty in a summary
 * @param defaults the inputs that were left out, with what stood in for them
 * @param assumed the values relied on that the annex is only assumed to keep as recommended
 * @param remedies for a failed member, if they were sought; an empty list if none was found
 * @param cases the working, where it was asked for
 * @param gaps for an incomplete member, why it is: unanswered actions first, then checks that were
 *     not made
 * @param scope the only clauses that the verdict speaks of; empty if it speaks of all
 */
public record MemberResult(
    String id,
    String type,
    Verdict verdict,
    @Nullable CheckResult governing,
    int notChecked,
    List<InputError> errors,
    List<CheckResult> checks,
    List<Note> notes,
    Map<String, String> defaults,
    List<String> assumed,
    List<Claim> claims,
    Optional<List<Remedy>> remedies,
    Overview overview,
    List<CaseResult> cases,
    List<Gap> gaps,
    List<String> scope,
    Brief brief) {

  /** A result of all clauses, with no gaps. */
  public MemberResult(
      String id,
      String type,
      Verdict verdict,
      @Nullable CheckResult governing,
      int notChecked,
      List<InputError> errors,
      List<CheckResult> checks,
      List<Note> notes,
      Map<String, String> defaults,
      List<String> assumed,
      List<Claim> claims,
      Optional<List<Remedy>> remedies,
      Overview overview,
      List<CaseResult> cases) {
    this(
        id,
        type,
        verdict,
        governing,
        notChecked,
        errors,
        checks,
        notes,
        defaults,
        assumed,
        claims,
        remedies,
        overview,
        cases,
        List.of(),
        List.of(),
        Brief.of("", Map.of(), checks, List.of()));
  }

  /** A member whose input was refused. */
  public static MemberResult invalid(String id, String type, Collection<InputError> errors) {
    return new MemberResult(
        id,
        type,
        Verdict.INVALID,
        null,
        0,
        List.copyOf(errors),
        List.of(),
        List.of(),
        Map.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        Overview.NONE,
        List.of());
  }

  /** The check with this id. */
  public Optional<CheckResult> check(String checkId) {
    return checks.stream().filter(result -> result.check().id().equals(checkId)).findFirst();
  }
}
