package org.clausecheck.report.view;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;

/** A whole result in words. Its members are put into words one at a time, as they are printed. */
public record ResultView(Result result) {
  private static final Comparator<MemberResult> BY_NEED_OF_ATTENTION =
      Comparator.comparing(MemberResult::verdict)
          .thenComparingDouble(
              member -> member.governing() == null ? 0 : -member.governing().severity());

  /** In the order of the input. */
  public Stream<MemberView> members() {
    return result.members().stream().map(MemberView::new);
  }

  public List<MemberView> worstFirst() {
    return result.members().stream().sorted(BY_NEED_OF_ATTENTION).map(MemberView::new).toList();
  }

  /** For each member type, the checks that were not made, with for how many members. */
  public List<String> notChecked() {
    Map<String, Map<String, Long>> byType = new LinkedHashMap<>();
    members()
        .forEach(
            member ->
                member.checks().stream()
                    .filter(check -> check.status() == Status.NOT_CHECKED)
                    .forEach(
                        check ->
                            byType
                                .computeIfAbsent(member.type(), type -> new LinkedHashMap<>())
                                .merge(
                                    check.name() + (check.check().isWanting() ? ", required" : ""),
                                    1L,
                                    Long::sum)));
    return byType.entrySet().stream()
        .map(
            type ->
                type.getValue().entrySet().stream()
                    .map(
                        check ->
                            check.getKey()
                                + (check.getValue() > 1
                                    ? " [" + check.getValue() + " members]"
                                    : ""))
                    .collect(joining("; ", type.getKey() + ": ", ".")))
        .toList();
  }

  /** The counts by verdict, and of the checks that were not made. */
  public String counts() {
    return Arrays.stream(Verdict.values())
            .filter(verdict -> result.count(verdict) > 0)
            .map(verdict -> result.count(verdict) + " " + Phrases.words(verdict))
            .collect(joining(", ", Phrases.count(result.members().size(), "member") + ": ", "; "))
        + Phrases.count(result.notChecked(), "check")
        + " not checked";
  }

  /** What a result was made with, by label. */
  public Map<String, String> particulars() {
    Map<String, String> particulars = new LinkedHashMap<>();
    particulars.put(
        "Verdict",
        Phrases.words(result.verdict())
            + Phrases.within(result.scope())
            + (result.strict() ? " (strict)" : "")
            + ". "
            + counts());
    particulars.put("Annex", result.annex().id() + ", " + result.annex().title());
    particulars.put("Edition", result.annex().edition());
    particulars.put(
        "Overridden",
        result.overrides().isEmpty() ? "nothing" : Phrases.assignments(result.overrides()));
    String assumed =
        result.members().stream()
            .flatMap(member -> member.assumed().stream())
            .distinct()
            .collect(joining(", "));
    particulars.put(
        "Assumed",
        assumed.isEmpty()
            ? "nothing"
            : assumed + ": taken as recommended, since the annex's own values are not known");
    particulars.put("Program", "Clausecheck " + result.version());
    particulars.put("Input", result.inputFingerprint());
    particulars.put("Rules", result.rulesFingerprint());
    return particulars;
  }
}
