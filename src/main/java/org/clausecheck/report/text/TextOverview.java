package org.clausecheck.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Words;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.FindingView;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;

/** A result of many members on one screen: what needs attention, and each repeated message once. */
final class TextOverview {
  private static final int SCREEN = 80;
  private static final int MOST_MEMBERS = 20;
  private static final int MOST_ROWS = 8;
  private static final int MOST_MESSAGES = 5;
  private static final int WIDEST = 105;
  private static final int WIDEST_NAME = 28;

  private final ResultView view;
  private final Result result;
  private final Lines out;

  TextOverview(ResultView view, Lines out) {
    this.view = view;
    this.result = view.result();
    this.out = out;
  }

  /** Leaves so many lines of the screen to whatever follows. */
  void write(int spare) {
    List<MemberView> worstFirst = view.worstFirst();
    List<MemberView> failed =
        worstFirst.stream().filter(member -> member.verdict() == Verdict.FAIL).toList();
    boolean crowded =
        failed.size() > MOST_MEMBERS
            || result.count(Verdict.PASS) + failed.size() < worstFirst.size()
            || !result.casework().comments().isEmpty()
            || !view.changes().isEmpty();
    out.limit(SCREEN - spare);
    list("Since the earlier result", view.changes());
    members(
        failed.isEmpty()
            ? worstFirst.stream()
                .filter(member -> member.verdict() == Verdict.PASS)
                .limit(MOST_MESSAGES)
                .toList()
            : failed,
        !crowded && failed.size() <= 12);
    repeated(
        "Invalid",
        worstFirst,
        Verdict.INVALID,
        member ->
            member.member().errors().stream().map(error -> error.field() + ": " + error.message()));
    repeated("Incomplete", worstFirst, Verdict.INCOMPLETE, member -> Stream.of(member.headline()));
    list("Deviations", view.deviations().stream().map(FindingView::deviation).toList());
    clauses(failed);
    storeys();
    List<String> unmade = view.remit().unmade();
    if (!unmade.isEmpty()) {
      out.line("Not checked");
      unmade.forEach(type -> out.wrapped("  ", type));
      out.line("");
    }
    result.notices().forEach(notice -> out.wrapped("Input: ", notice));
    out.limit(Integer.MAX_VALUE);
  }

  private void members(List<MemberView> members, boolean withRemedies) {
    List<List<String>> rows = new ArrayList<>();
    Map<String, String> changes = view.changeOfEach();
    for (MemberView member : members.subList(0, Math.min(members.size(), MOST_MEMBERS))) {
      member
          .governing()
          .ifPresent(
              check -> {
                int more = member.member().brief().failed().size() - 1;
                rows.add(
                    List.of(
                        StringUtils.abbreviateMiddle(member.id(), "...", WIDEST_NAME),
                        check.figure(),
                        check.name() + (more > 0 ? " (+" + more + ")" : ""),
                        StringUtils.abbreviate(member.caseOf(check), WIDEST_NAME),
                        changes.getOrDefault(member.id(), "")));
              });
    }
    if (rows.isEmpty()) {
      return;
    }
    out.line(
        members.get(0).verdict() == Verdict.FAIL
            ? "Failed, worst first, resistance before detailing"
            : "Most utilised of those that pass");
    List<String> lines = Lines.aligned("  ", "lrlll", rows);
    for (int i = 0; i < lines.size(); i++) {
      out.line(lines.get(i));
      members.get(i).remedies().stream()
          .limit(withRemedies ? 1 : 0)
          .forEach(
              remedy -> out.line("      " + StringUtils.abbreviate("remedy: " + remedy, WIDEST)));
    }
    more(members.size() - MOST_MEMBERS);
  }

  /** Messages that differ only in their figures count as one. */
  private void repeated(
      String heading,
      List<MemberView> members,
      Verdict verdict,
      Function<MemberView, Stream<String>> messages) {
    Map<String, String> first = new HashMap<>();
    Map<String, Set<String>> ids = new LinkedHashMap<>();
    members.stream()
        .filter(member -> member.verdict() == verdict)
        .forEach(
            member ->
                messages
                    .apply(member)
                    .forEach(
                        message -> {
                          String kind =
                              message.replaceAll("'[^']*+'|(?<![\\w.])-?\\d[\\d.,]*+", "");
                          first.putIfAbsent(kind, message);
                          ids.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(member.id());
                        }));
    list(
        heading,
        ids.entrySet().stream()
            .sorted(Comparator.comparingInt(kind -> -kind.getValue().size()))
            .map(kind -> Words.some(kind.getValue(), 2) + ": " + first.get(kind.getKey()))
            .toList());
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      out.line(heading);
      items.stream()
          .limit(MOST_MESSAGES + 1)
          .forEach(item -> out.wrapped("  ", StringUtils.abbreviate(item, 2 * WIDEST - 10)));
      more(items.size() - MOST_MESSAGES - 1);
    }
  }

  private void clauses(List<MemberView> failed) {
    Map<String, Long> counts =
        failed.stream()
            .flatMap(member -> member.member().brief().failed().stream())
            .collect(
                Collectors.groupingBy(
                    check -> new CheckView(check).name(), TreeMap::new, Collectors.counting()));
    table(
        "Failures by clause",
        "rl",
        counts.entrySet().stream()
            .sorted(Comparator.comparingLong(clause -> -clause.getValue()))
            .map(clause -> List.of(clause.getValue().toString(), clause.getKey()))
            .toList());
  }

  private void storeys() {
    List<ResultView.Storey> storeys = view.storeys();
    if (storeys.size() > 1) {
      table(
          "By storey",
          "ll",
          storeys.stream()
              .sorted(
                  Comparator.comparingLong(
                      storey ->
                          storeys.size() > MOST_ROWS
                              ? storey.count(Verdict.PASS) - storey.members().size()
                              : 0))
              .map(
                  storey ->
                      List.of(
                          storey.name().isEmpty()
                              ? "(none)"
                              : StringUtils.abbreviate(storey.name(), WIDEST_NAME),
                          storey.counts()))
              .toList());
    }
  }

  private void table(String heading, String alignment, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      out.line(heading);
      out.table("  ", alignment, rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
      more(rows.size() - MOST_ROWS);
    }
  }

  private void more(int others) {
    if (others > 0) {
      out.line("  and " + others + " more");
    }
    out.line("");
  }
}
