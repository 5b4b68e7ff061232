package org.clausecheck.report.view;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Words;
import org.clausecheck.result.Comment;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;

/** A whole result in words. Its members are put into words one at a time, as they are printed. */
public record ResultView(Result result) {
  private static final Comparator<MemberResult> BY_NEED_OF_ATTENTION =
      Comparator.comparing(MemberResult::verdict)
          .thenComparingDouble(
              member -> member.governing() == null ? 0 : -member.governing().severity());

  private static final Map<String, String> CHANGES =
      Map.of(
          "open",
          "still open",
          "changed",
          "with changed input",
          "unverified",
          "that did not pass, and were not checked again");
  private static final int MOST_NAMED = 12;
  private static final int MOST_IN_A_HEAD = 60;

  /** In the order of the input. */
  public Stream<MemberView> members() {
    return result.members().stream().map(MemberView::new);
  }

  public List<MemberView> worstFirst() {
    return result.members().stream().sorted(BY_NEED_OF_ATTENTION).map(MemberView::new).toList();
  }

  /** The members of one storey, in the order of the input. */
  public record Storey(String name, List<MemberView> members) {
    public long count(Verdict verdict) {
      return members.stream().filter(member -> member.verdict() == verdict).count();
    }

    public String counts() {
      return Phrases.verdicts(this::count);
    }
  }

  public List<Storey> storeys() {
    return members()
        .collect(Collectors.groupingBy(MemberView::storey, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(storey -> new Storey(storey.getKey(), storey.getValue()))
        .toList();
  }

  /** The groups of checks in which any member has one that was made. */
  public List<String> families() {
    return CheckFamily.among(
        result.members().stream().flatMap(member -> member.brief().made().stream()));
  }

  /** Worst first, each with its comment if it has one. */
  public List<FindingView> findings() {
    Map<List<String>, Comment> comments = new HashMap<>();
    result
        .casework()
        .comments()
        .forEach(comment -> comments.put(List.of(comment.member(), comment.check()), comment));
    return worstFirst().stream()
        .flatMap(member -> FindingView.of(member.member()))
        .map(
            one ->
                new FindingView(
                    one.member(),
                    one.check(),
                    Optional.ofNullable(comments.get(List.of(one.member().id(), one.key())))))
        .toList();
  }

  /** The accepted deviations, and those whose acceptance has lapsed. */
  public List<FindingView> deviations() {
    return result.casework().comments().isEmpty()
        ? List.of()
        : findings().stream()
            .filter(finding -> finding.standing() != Comment.Standing.OPEN)
            .toList();
  }

  /** The findings that nobody has accepted, by member, for the signed page. */
  public List<String> openFindings() {
    List<FindingView> open =
        findings().stream().filter(one -> one.standing() != Comment.Standing.ACCEPTED).toList();
    List<String> members =
        open.stream()
            .collect(
                Collectors.toMap(
                    one -> one.member().id(),
                    FindingView::brief,
                    (worst, next) -> worst,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    return open.isEmpty()
        ? List.of()
        : List.of(
            "%s on %s: %s."
                .formatted(
                    Phrases.count(open.size(), "finding"),
                    Phrases.count(members.size(), "member"),
                    Words.some(members, MOST_NAMED)));
  }

  /** What became of the members since the earlier result, a line for each kind of change. */
  public List<String> changes() {
    List<String> lines = new ArrayList<>();
    result
        .casework()
        .changes()
        .ifPresent(
            changes ->
                changes
                    .byName()
                    .forEach(
                        (name, ids) -> {
                          if (!ids.isEmpty() || name.equals("new")) {
                            lines.add(
                                "%d %s%s"
                                    .formatted(
                                        ids.size(),
                                        CHANGES.getOrDefault(name, name),
                                        ids.isEmpty() ? "" : ": " + Words.some(ids, MOST_NAMED)));
                          }
                        }));
    List<String> unverified =
        result.casework().comments().stream()
            .filter(comment -> comment.standing() == Comment.Standing.UNVERIFIED)
            .map(comment -> comment.member() + " " + comment.check())
            .toList();
    if (!unverified.isEmpty()) {
      lines.add(
          Phrases.count(unverified.size(), "finding")
              + " of the comment sheet not checked again: "
              + Words.some(unverified, MOST_NAMED));
    }
    return lines;
  }

  /** For each member that is new, mended, still open or added, that word. */
  public Map<String, String> changeOfEach() {
    Map<String, String> words = new HashMap<>();
    result
        .casework()
        .changes()
        .ifPresent(
            changes ->
                changes
                    .byName()
                    .forEach(
                        (name, ids) ->
                            ids.forEach(
                                id ->
                                    words.putIfAbsent(
                                        id,
                                        name.equals("unverified")
                                            ? name
                                            : CHANGES.getOrDefault(name, name)))));
    return words;
  }

  public Remit remit() {
    return new Remit(result);
  }

  public String title() {
    return result.project().getOrDefault("title", "Verification report");
  }

  /** The job and its revision, for a running head. */
  public String job() {
    return Stream.concat(
            Stream.of(title()),
            result.project().entrySet().stream()
                .filter(entry -> entry.getKey().matches("(?i)job|revision"))
                .map(entry -> entry.getKey().toLowerCase(Locale.ROOT) + " " + entry.getValue()))
        .map(part -> StringUtils.abbreviate(part, MOST_IN_A_HEAD))
        .collect(joining(", "));
  }

  /** The counts by verdict, and of the checks that were not made. */
  public String counts() {
    return Phrases.count(result.members().size(), "member")
        + ": "
        + Phrases.verdicts(result.totals()::count)
        + "; "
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
    if (!result.casework().files().isEmpty()) {
      particulars.put("Files", String.join(", ", result.casework().files()));
    }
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
    List<String> unconfirmed =
        Phrases.unconfirmed(
            result.members().stream().flatMap(member -> member.brief().unconfirmed().stream()));
    if (!unconfirmed.isEmpty()) {
      particulars.put("Unconfirmed", String.join(". ", unconfirmed));
    }
    particulars.put("Program", "Clausecheck " + result.version());
    particulars.put("Input", result.inputFingerprint());
    particulars.put("Rules", result.rulesFingerprint());
    return particulars;
  }
}
