package org.clausecheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.clausecheck.evaluation.Answers;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.evaluation.Procedure;
import org.clausecheck.member.CaseInput;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Gap;
import org.clausecheck.result.Status;
import org.clausecheck.tables.Answer;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/** The actions of one member that no check has resisted, each in the first case that shows it. */
final class Unanswered {
  /** {@code check} is the one that would have answered; negative if there is none. */
  private record Open(String caseId, int check, String reason) {}

  private final Map<String, Open> open = new LinkedHashMap<>();
  private final Set<String> leftOut = new TreeSet<>();
  private boolean anyDesignCase;
  private @Nullable String singleCase;

  /**
   * Takes a load case that has been worked. An action is answered if one of its checks was made,
   * and none that applies was not.
   *
   * @param made the checks that passed or failed in it
   * @param unmade those that were not checked
   */
  void offer(
      Procedure procedure, Evaluator evaluator, CaseInput loadCase, BitSet made, BitSet unmade) {
    for (Answers.Expected expected : procedure.answers().expected()) {
      Symbol action = expected.answer().action().symbol();
      boolean lacking = expected.checks().intersects(unmade);
      if ((lacking || !expected.checks().intersects(made))
          && evaluator.given(action)
          && evaluator.read(action) != 0
          && expected.answer().waived().value(evaluator) != 1) {
        add(
            expected.answer().action().key(),
            new Open(
                loadCase.id(),
                expected.checks().stream().filter(unmade::get).findFirst().orElse(-1),
                "no check that applies resists it"));
      }
    }
    for (Answer answer : procedure.answers().outside()) {
      if (answer.waived().value(evaluator) != 1
          && evaluator.given(answer.action().symbol())
          && evaluator.read(answer.action().symbol()) != 0) {
        leftOut.add(answer.action().key());
      }
    }
    for (CaseInput.Unread force : loadCase.caveats().unread()) {
      if (procedure.answers().counts(force.action())) {
        add(force.column(), new Open(loadCase.id(), -1, force.because()));
      }
    }
    anyDesignCase |= !loadCase.caveats().single();
    if (loadCase.caveats().single()
        && (singleCase == null || loadCase.id().compareTo(singleCase) < 0)) {
      singleCase = loadCase.id();
    }
  }

  /** Takes something other than an action, without which the member cannot pass. */
  void lacks(String what, String caseId, String reason) {
    add(what, new Open(caseId, -1, reason));
  }

  private void add(String action, Open next) {
    open.merge(
        action, next, (kept, other) -> kept.caseId().compareTo(other.caseId()) <= 0 ? kept : other);
  }

  /** Names the actions that were given, and that the scope leaves without an answer. */
  Stream<String> leftOut() {
    return leftOut.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "Given, but outside the scope and so not shown to be carried: "
                + String.join(", ", leftOut)
                + ".");
  }

  boolean isEmpty() {
    return open.isEmpty() && anyDesignCase;
  }

  /**
   * Why a member with no failure is incomplete: its unanswered actions, then its other unmade
   * checks.
   */
  List<Gap> gaps(List<CheckResult> checks, boolean strict) {
    List<Gap> gaps = new ArrayList<>();
    if (!anyDesignCase) {
      gaps.add(
          new Gap(
              "",
              null,
              List.of("a load combination"),
              "it has only single load cases; if those are factored already, say so with --design-values",
              requireNonNull(singleCase)));
    }
    BitSet named = new BitSet();
    new TreeMap<>(open)
        .forEach(
            (action, one) -> {
              if (one.check() < 0) {
                gaps.add(new Gap(action, null, List.of(), one.reason(), one.caseId()));
              } else {
                named.set(one.check());
                gaps.add(Gap.of(action, checks.get(one.check()), one.caseId()));
              }
            });
    checks.stream()
        .filter(check -> check.isWanting() || (strict && check.status() == Status.NOT_CHECKED))
        .filter(check -> !named.get(check.check().index()))
        .sorted(Comparator.comparing(check -> !check.isWanting()))
        .forEach(check -> gaps.add(Gap.of("", check, check.loadCase())));
    return List.copyOf(gaps);
  }
}
