package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Claim;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Judgement;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Remedy;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/**
 * One member on its way to a verdict. Load cases may come in any order and in any number of
 * batches. Of each check only the worst outcome is held. Not for two threads at once.
 */
public final class Verification {
  private static final int MOST_SHEETS = 32;

  private final Procedure procedure;
  private final RuleBase rules;
  private final MemberInput member;
  private final Options options;
  private final Tally tally;
  private final BitSet used = new BitSet();
  private final List<CaseInput> kept = new ArrayList<>();
  private boolean anyCase;

  /** By kind of load case. If memory runs short between batches, they are let go and made again. */
  private java.lang.ref.SoftReference<Map<Long, Sheet>> sheets =
      new java.lang.ref.SoftReference<>(null);

  Verification(Procedure procedure, RuleBase rules, MemberInput member, Options options) {
    this.procedure = procedure;
    this.rules = rules;
    this.member = member;
    this.options = options;
    this.tally = new Tally(procedure.provisions().checks().size(), member.place(), false);
    member.errors().forEach(tally::refuse);
  }

  public MemberType type() {
    return member.type();
  }

  /** Verifies further load cases. */
  public void add(List<CaseInput> cases) {
    anyCase |= !cases.isEmpty();
    boolean keepsAll = options.detail() == Detail.FULL || options.remedies();
    cases.stream().filter(loadCase -> keepsAll || !loadCase.claims().isEmpty()).forEach(kept::add);
    cases.forEach(loadCase -> loadCase.errors().forEach(tally::refuse));
    Map<Long, Sheet> byKind = Objects.requireNonNullElseGet(sheets.get(), HashMap::new);
    sheets = new java.lang.ref.SoftReference<>(byKind);
    guarded(
        () ->
            rules.lend(
                session -> {
                  for (CaseInput loadCase : cases) {
                    if (byKind.size() > MOST_SHEETS) {
                      byKind.clear();
                    }
                    byKind
                        .computeIfAbsent(
                            procedure.kind(loadCase),
                            key ->
                                new Sheet(
                                    procedure,
                                    new Frame(procedure, member, loadCase, used),
                                    tally,
                                    loadCase))
                        .work(loadCase, session);
                  }
                }));
  }

  /** The result of all the cases that were added. */
  public MemberResult finish() {
    if (!anyCase && tally.isValid()) {
      tally.refuse("cases", "the member has no load case: no forces were found for it", "");
    }
    sheets.clear();
    if (!tally.isValid()) {
      return MemberResult.invalid(member.id(), member.type().name(), tally.errors());
    }
    List<CheckResult> checks = tally.checks();
    Verdict verdict = Judgement.verdict(checks, options.strict());
    CheckResult governing = Judgement.governing(checks).orElse(null);
    CaseInput governingCase =
        tally.worstCase((governing == null ? checks.get(0) : governing).check());
    boolean summary = options.detail() == Detail.SUMMARY;
    return new MemberResult(
        member.id(),
        member.type().name(),
        verdict,
        governing,
        (int) checks.stream().filter(check -> check.status() == Status.NOT_CHECKED).count(),
        List.of(),
        summary ? List.of() : checks,
        summary ? List.of() : notes(),
        summary ? Map.of() : Reliance.defaults(procedure, used),
        Reliance.assumed(procedure, used),
        claims(governingCase),
        verdict == Verdict.FAIL && options.remedies()
            ? Optional.of(remedies(governingCase))
            : Optional.empty(),
        traces(worked(verdict, governingCase)));
  }

  private List<CaseInput> worked(Verdict verdict, CaseInput governing) {
    if (options.detail() == Detail.FULL) {
      return List.copyOf(kept);
    }
    boolean wanted =
        options.worked() == Options.Worked.GOVERNING
            || (options.worked() == Options.Worked.FAILED && verdict != Verdict.PASS);
    return wanted && options.detail() != Detail.SUMMARY ? worstCases(governing) : List.of();
  }

  /** The governing case, then any other in which a check fails worst. */
  private List<CaseInput> worstCases(CaseInput governing) {
    return Stream.concat(
            Stream.of(governing),
            tally.checks().stream()
                .filter(check -> check.status() == Status.FAIL)
                .map(check -> tally.worstCase(check.check())))
        .distinct()
        .toList();
  }

  private List<CaseResult> traces(List<CaseInput> cases) {
    return new Traces(procedure, rules, member, cases);
  }

  private List<Claim> claims(CaseInput governing) {
    List<Claim> claims = new ArrayList<>(compared(member.claims(), governing));
    kept.forEach(loadCase -> claims.addAll(compared(loadCase.claims(), loadCase)));
    return List.copyOf(claims);
  }

  private List<Claim> compared(Map<Symbol, Double> claimed, CaseInput loadCase) {
    if (claimed.isEmpty()) {
      return List.of();
    }
    CaseResult ours = traces(List.of(loadCase)).get(0);
    return claimed.entrySet().stream()
        .map(
            claim ->
                Claim.of(
                    claim.getKey(),
                    loadCase.id(),
                    claim.getValue(),
                    ours.number(claim.getKey().name()),
                    options.claimTolerance()))
        .toList();
  }

  private List<Remedy> remedies(CaseInput governing) {
    Options plain = Options.USUAL.withStrict(options.strict());
    return new RemedySearch(
            member,
            kept,
            worstCases(governing),
            tally.checks(),
            (changed, cases) -> new Verification(procedure, rules, changed, plain).of(cases))
        .find(traces(List.of(governing)).get(0).values());
  }

  /** The result of these cases alone. */
  MemberResult of(List<CaseInput> cases) {
    add(cases);
    return finish();
  }

  private List<Note> notes() {
    return Stream.concat(
            member.notes().stream().map(text -> new Note(new Citation("", ""), text, "")),
            tally.notes().all().stream())
        .toList();
  }

  /** Whatever goes wrong with one member is that member's error, and never a verdict. */
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException thrown) {
      Throwable cause = thrown;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      if (cause instanceof OutOfTable outside) {
        tally.refuse(outside);
      } else {
        sheets.clear();
        tally.refuse(
            "rules",
            "a fault in the rules or tables: "
                + (cause instanceof RuleFault ? cause.getMessage() : cause),
            "");
      }
    }
  }
}
