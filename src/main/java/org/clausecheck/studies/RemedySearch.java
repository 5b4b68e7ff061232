package org.clausecheck.studies;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.engine.Failure;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Remedy;
import org.clausecheck.result.Status;
import org.clausecheck.result.Value;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Change;
import org.clausecheck.tables.Symbol;

/** Finds, for each change that the catalogue lists, the least that mends a failed member. */
public final class RemedySearch {
  /** Mending one check can just break another, so a few larger steps are tried as well. */
  private static final int FURTHER_STEPS = 4;

  private final MemberInput member;
  private final List<CaseInput> cases;
  private final List<CaseInput> failing;
  private final List<CheckResult> before;
  private final BiFunction<MemberInput, List<CaseInput>, MemberResult> rules;

  /** The search runs on the failing cases alone; what it finds is confirmed on all. */
  public RemedySearch(
      Failure failure, BiFunction<MemberInput, List<CaseInput>, MemberResult> rules) {
    this.member = failure.member();
    this.cases = failure.cases();
    this.failing = new ArrayList<>(failure.worst());
    this.before = failure.checks();
    this.rules = rules;
  }

  /** Takes the member's present values, since some are defaults or follow from other inputs. */
  public List<Remedy> find(Map<String, Value> values) {
    List<Remedy> remedies = new ArrayList<>();
    for (Change change : member.type().changes()) {
      Value present = values.get(change.symbol().name());
      // A zone or a kind of column may have its own value, which a change of the member's would not
      // touch.
      if (present != null
          && member.type().offers(change.symbol())
          && Objects.equals(
              member.entries().get(change.symbol()),
              failing.get(0).seen(member).entries().get(change.symbol()))) {
        least(
                change,
                present.items().stream()
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(present.value()))
            .ifPresent(remedies::add);
      }
    }
    return remedies;
  }

  private Optional<Remedy> least(Change change, double present) {
    double[] ladder = change.ladder(present);
    IntPredicate mends =
        step -> mendsWhatFailed(rules.apply(changed(change, present, ladder[step]), failing));
    int tooSmall = -1;
    int enough = 0;
    while (enough < ladder.length && !mends.test(enough)) {
      tooSmall = enough;
      enough =
          enough == ladder.length - 1 ? ladder.length : Math.min(2 * enough + 1, ladder.length - 1);
    }
    while (enough < ladder.length && enough - tooSmall > 1) {
      int middle = (tooSmall + enough) / 2;
      if (mends.test(middle)) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    for (int step = enough; step < Math.min(enough + FURTHER_STEPS, ladder.length); step++) {
      MemberInput changed = changed(change, present, ladder[step]);
      if (!cases.isEmpty() && rules.apply(changed, failing).verdict() == Verdict.FAIL) {
        continue;
      }
      MemberResult after = rules.apply(changed, cases);
      learnFrom(after);
      if (isMended(after)) {
        List<Double> items = requireNonNull(changed.entries().get(change.symbol())).items();
        String value =
            (items.isEmpty() ? List.of(ladder[step]) : items)
                .stream()
                    .filter(Double::isFinite)
                    .map(change.symbol()::show)
                    .collect(joining(", "));
        return Optional.of(
            new Remedy(change.symbol(), ladder[step], change.say(value), after.verdict()));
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

  private MemberInput changed(Change change, double present, double value) {
    Map<Symbol, MemberInput.Entry> entries = new HashMap<>(member.entries());
    entries.putIfAbsent(change.symbol(), MemberInput.Entry.of(present, ""));
    Stream.concat(Stream.of(change.symbol()), change.along().stream())
        .forEach(
            symbol ->
                entries.computeIfPresent(
                    symbol,
                    (key, entry) ->
                        new MemberInput.Entry(
                            entry.value() + value - present,
                            entry.items().stream().map(item -> item + value - present).toList(),
                            "",
                            false)));
    change
        .repeated()
        .forEach(
            list ->
                entries.computeIfPresent(
                    list,
                    (key, entry) ->
                        new MemberInput.Entry(
                            Double.NaN,
                            IntStream.range(0, (int) value)
                                .mapToObj(
                                    i -> entry.items().get(Math.min(i, entry.items().size() - 1)))
                                .toList(),
                            "",
                            false)));
    return new MemberInput(
        member.id(), member.type(), entries, Map.of(), List.of(), List.of(), member.place());
  }
}
