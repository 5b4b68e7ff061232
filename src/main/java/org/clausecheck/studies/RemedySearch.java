package org.clausecheck.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clausecheck.engine.Failure;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Remedy;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Change;

/** Finds, for each change that the catalogue lists, the least that mends a failed member. */
public final class RemedySearch {
  /** Mending one check can just break another, so a few larger steps are tried as well. */
  private static final int FURTHER_STEPS = 4;

  private static final int MOST_TOGETHER = 4;

  private final MemberInput member;
  private final CaseResult governing;
  private final List<CaseInput> cases;
  private final List<CaseInput> failing;
  private final List<CheckResult> before;
  private final BiFunction<MemberInput, List<CaseInput>, MemberResult> rules;

  /** The search runs on the failing cases alone; what it finds is confirmed on all. */
  public RemedySearch(
      Failure failure, BiFunction<MemberInput, List<CaseInput>, MemberResult> rules) {
    MemberInput given = failure.member();
    this.member =
        new MemberInput(
            given.id(),
            given.type(),
            given.entries(),
            Map.of(),
            List.of(),
            List.of(),
            given.place());
    this.governing = failure.governing();
    this.cases = failure.cases();
    this.failing = new ArrayList<>(failure.worst());
    this.before = failure.checks();
    this.rules = rules;
  }

  /** Each single change that suffices; if none does, perhaps several together. */
  public List<Remedy> find() {
    List<Remedy> remedies = new ArrayList<>();
    Ladders ladders = new Ladders(member, governing);
    member
        .type()
        .layouts()
        .forEach(layout -> firstThatHolds(ladders.of(layout)).ifPresent(remedies::add));
    for (Change change : member.type().changes()) {
      for (List<Trial> ladder : ladders.reaching(change, failing.get(0))) {
        int least = least(ladder, trial -> mendsWhatFailed(rules.apply(trial.member(), failing)));
        Optional<Remedy> found =
            firstThatHolds(ladder.subList(least, Math.min(least + FURTHER_STEPS, ladder.size())));
        if (found.isPresent()) {
          remedies.add(found.get());
          break;
        }
      }
    }
    return remedies.isEmpty() && !cases.isEmpty() ? together().stream().toList() : remedies;
  }

  /** Mends the worst check by the first change that can, and goes on with what still fails. */
  private Optional<Remedy> together() {
    Map<String, String> said = new LinkedHashMap<>();
    MemberInput changed = member;
    for (int round = 0; round <= MOST_TOGETHER; round++) {
      MemberResult now = rules.apply(changed, failing);
      if (isMended(now)) {
        now = rules.apply(changed, cases);
        if (isMended(now)) {
          return Optional.of(
              new Remedy(
                  Trial.SEVERAL,
                  Double.NaN,
                  String.join(", together with ", said.values()),
                  now.verdict()));
        }
        learnFrom(now);
      }
      CheckResult worst = now.governing();
      Optional<Trial> step =
          worst == null || worst.status() != Status.FAIL || round == MOST_TOGETHER
              ? Optional.empty()
              : mending(worst, changed);
      if (step.isEmpty()) {
        break;
      }
      changed = step.get().member();
      String text = step.get().text().get();
      // A later step of the same field in the same place replaces the earlier one.
      said.put(step.get().symbol() + text.replaceAll("(?<!zone )\\b\\d\\S*|\\(.*", ""), text);
    }
    return Optional.empty();
  }

  private Optional<Trial> mending(CheckResult check, MemberInput present) {
    BiPredicate<MemberInput, CaseInput> holds =
        (changed, loadCase) ->
            rules
                .apply(changed, List.of(loadCase))
                .check(check.check().id())
                .filter(
                    after ->
                        after.status() == Status.PASS || after.status() == Status.NOT_APPLICABLE)
                .isPresent();
    return failing.stream()
        .filter(
            loadCase -> loadCase.id().equals(check.loadCase()) && !holds.test(present, loadCase))
        .limit(1)
        .flatMap(
            loadCase ->
                member.type().changes().stream()
                    .flatMap(
                        change ->
                            new Ladders(present, governing)
                                .reaching(change, loadCase).stream().limit(1))
                    .flatMap(
                        ladder ->
                            ladder.stream()
                                .skip(least(ladder, trial -> holds.test(trial.member(), loadCase)))
                                .limit(1)))
        .findFirst();
  }

  /**
   * The first step that mends, on a ladder whose greater steps mend more; its length if none does.
   */
  private static int least(List<Trial> ladder, Predicate<Trial> mends) {
    int steps = ladder.size();
    int tooSmall = -1;
    int enough = 0;
    while (enough < steps && !mends.test(ladder.get(enough))) {
      tooSmall = enough;
      enough = enough == steps - 1 ? steps : Math.min(2 * enough + 1, steps - 1);
    }
    while (enough < steps && enough - tooSmall > 1) {
      int middle = (tooSmall + enough) / 2;
      if (mends.test(ladder.get(middle))) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return enough;
  }

  private Optional<Remedy> firstThatHolds(List<Trial> trials) {
    for (Trial trial : trials) {
      if (cases.isEmpty() || isMended(rules.apply(trial.member(), failing))) {
        MemberResult after = rules.apply(trial.member(), cases);
        learnFrom(after);
        if (isMended(after)) {
          return Optional.of(
              new Remedy(trial.symbol(), trial.value(), trial.text().get(), after.verdict()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A case that defeats one change is likely to defeat the next, so it joins those that are tried
   * first.
   */
  private void learnFrom(MemberResult confirmation) {
    Set<String> ids =
        confirmation.checks().stream()
            .filter(check -> check.status() == Status.FAIL)
            .map(CheckResult::loadCase)
            .collect(Collectors.toSet());
    cases.stream()
        .filter(loadCase -> ids.contains(loadCase.id()) && !failing.contains(loadCase))
        .forEach(failing::add);
  }

  private boolean mendsWhatFailed(MemberResult after) {
    return after.verdict() != Verdict.INVALID
        && after.checks().stream()
            .noneMatch(
                check ->
                    check.status() == Status.FAIL
                        && before.get(check.check().index()).status() == Status.FAIL);
  }

  /** A failure that has only turned into an unmade check is not mended. */
  private boolean isMended(MemberResult after) {
    return after.verdict() != Verdict.INVALID
        && after.verdict() != Verdict.FAIL
        && after.checks().stream()
            .noneMatch(
                check ->
                    check.isWanting()
                        && before.get(check.check().index()).status() != Status.NOT_CHECKED);
  }
}
