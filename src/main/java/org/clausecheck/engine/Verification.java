package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.InputError;
import org.clausecheck.result.Judgement;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Status;
import org.clausecheck.tables.Citation;

/**
 * One member on its way to a verdict. Load cases may come in any order and in any number of
 * batches; between batches only the worst outcome of each check is held. Not for two threads at
 * once.
 */
public final class Verification {
  private final Procedure procedure;
  private final RuleBase rules;
  private final MemberInput member;
  private final Options options;
  private final Tally tally;
  private final BitSet used = new BitSet();
  private final List<CaseInput> kept = new ArrayList<>();
  private boolean anyCase;

  Verification(Procedure procedure, RuleBase rules, MemberInput member, Options options) {
    this.procedure = procedure;
    this.rules = rules;
    this.member = member;
    this.options = options;
    this.tally = new Tally(procedure.provisions().checks().size(), member.place(), false);
    member.errors().forEach(tally::refuse);
  }

  /** Refuses the member for something that came to light after its fields were read. */
  public void refuse(InputError error) {
    tally.refuse(error);
  }

  /** Verifies further load cases. */
  public void add(List<CaseInput> cases) {
    anyCase |= !cases.isEmpty();
    if (options.detail() == Detail.FULL) {
      kept.addAll(cases);
    }
    cases.forEach(loadCase -> loadCase.errors().forEach(tally::refuse));
    Map<Double, Sheet> bySituation = new HashMap<>();
    guarded(
        () ->
            rules.lend(
                session -> {
                  for (CaseInput loadCase : cases) {
                    bySituation
                        .computeIfAbsent(
                            procedure.situation(loadCase),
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
      tally.refuse("cases", "the member has no load case", "");
    }
    List<CaseResult> cases = new ArrayList<>();
    if (tally.isValid()) {
      guarded(
          () -> kept.forEach(loadCase -> cases.add(Trace.of(procedure, rules, member, loadCase))));
    }
    if (!tally.isValid()) {
      return MemberResult.invalid(member.id(), member.type().name(), tally.errors());
    }
    List<CheckResult> checks = tally.checks();
    boolean summary = options.detail() == Detail.SUMMARY;
    return new MemberResult(
        member.id(),
        member.type().name(),
        Judgement.verdict(checks, options.strict()),
        Judgement.governing(checks).orElse(null),
        (int) checks.stream().filter(check -> check.status() == Status.NOT_CHECKED).count(),
        List.of(),
        summary ? List.of() : checks,
        summary ? List.of() : notes(),
        summary ? Map.of() : Reliance.defaults(procedure, used),
        Reliance.assumed(procedure, used),
        List.copyOf(cases));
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
        tally.refuse(
            "rules",
            "a fault in the rules or tables: "
                + (cause instanceof RuleFault ? cause.getMessage() : cause),
            "");
      }
    }
  }
}
