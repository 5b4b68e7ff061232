package org.clausecheck.studies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.clausecheck.document.Words;
import org.clausecheck.engine.CaseWorkings;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Numbers;
import org.clausecheck.formula.Variable;
import org.clausecheck.formula.Working;
import org.clausecheck.result.AnnexComparison;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Value;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Names the check that changes a member's outcome from one edition to another, and what moved
 * behind it.
 */
final class MovedValues {
  private static final double NOTICEABLE = 0.005;
  private static final int MOST = 6;
  private static final int DIGITS = 4;

  private MovedValues() {}

  /** Each supplier verifies the member again, with its full working. */
  static AnnexComparison.Change of(
      AnnexComparison.Pair pair, Supplier<MemberResult> first, Supplier<MemberResult> second) {
    MemberResult before = pair.before();
    MemberResult after = pair.after();
    boolean relieved = before.verdict() == Verdict.FAIL && after.verdict() == Verdict.PASS;
    CheckResult check = (relieved ? before : after).governing();
    if (check == null || !(after.verdict() == Verdict.PASS || after.verdict() == Verdict.FAIL)) {
      return new AnnexComparison.Change(before, after, List.of());
    }
    Optional<CaseResult> then = worked(first.get(), check);
    Optional<CaseResult> now = worked(second.get(), check);
    List<AnnexComparison.Moved> moved = new ArrayList<>();
    if (then.isPresent() && now.isPresent()) {
      moved.add(
          new AnnexComparison.Moved("utilisation", use(then.get(), check), use(now.get(), check)));
      behind(check, (relieved ? then : now).get()).stream()
          .flatMap(
              name -> moved(then.get().values().get(name), now.get().values().get(name)).stream())
          .limit(MOST)
          .forEach(moved::add);
    }
    return new AnnexComparison.Change(before, after, List.of(), Optional.of(check.check()), moved);
  }

  private static Optional<CaseResult> worked(MemberResult member, CheckResult check) {
    return member.cases() instanceof CaseWorkings cases
        ? cases.find(check.loadCase())
        : Optional.empty();
  }

  private static String use(CaseResult worked, CheckResult wanted) {
    return worked.checks().stream()
        .filter(check -> check.check().id().equals(wanted.check().id()))
        .map(
            check ->
                check.utilisation().isPresent()
                    ? Numbers.significant(check.severity(), DIGITS)
                    : Words.spelling(check.status()))
        .findFirst()
        .orElse("no such check");
  }

  /** The values that a check rests on, the nearest first. */
  private static List<String> behind(CheckResult check, CaseResult worked) {
    List<String> names = new ArrayList<>();
    Set<String> met = new HashSet<>();
    Queue<Expr> formulas = new ArrayDeque<>();
    Optional.ofNullable(check.requirement()).ifPresent(formulas::add);
    while (!formulas.isEmpty()) {
      for (String name :
          Symbol.namedIn(formulas.remove()).map(Symbol::name).filter(met::add).toList()) {
        names.add(name);
        Optional.ofNullable(worked.values().get(name))
            .map(Value::working)
            .map(Working::formula)
            .ifPresent(formulas::add);
      }
    }
    return names;
  }

  /** A name that means another thing in the other edition is not compared. */
  private static Optional<AnnexComparison.Moved> moved(@Nullable Value then, @Nullable Value now) {
    if (then == null
        || now == null
        || then.symbol().sort() != Variable.Sort.NUMBER
        || !then.symbol().meaning().text().equals(now.symbol().meaning().text())
        || !(Math.abs(now.value() - then.value()) > NOTICEABLE * Math.abs(then.value()))) {
      return Optional.empty();
    }
    return Optional.of(
        new AnnexComparison.Moved(
            now.symbol().name(),
            then.symbol().unit().show(then.value(), DIGITS),
            now.symbol().unit().show(now.value(), DIGITS)));
  }
}
