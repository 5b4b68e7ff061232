package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Judgement;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Status;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.MemberType;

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
    if (options.detail() == Detail.FULL) {
      kept.addAll(cases);
    }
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
        new Traces(procedure, rules, member, List.copyOf(kept)));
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
