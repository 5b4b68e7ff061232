package org.clausecheck.report.sheets;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.ClaimView;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Result;
import org.clausecheck.tables.Unit;

/**
 * A result as rows for a spreadsheet: one for each member, and one for each check. A cell is text
 * or a number.
 */
public final class ResultTables {
  public static final List<String> MEMBER_HEADINGS =
      List.of(
          "id",
          "type",
          "verdict",
          "governing",
          "standard",
          "clause",
          "case",
          "utilisation",
          "not_checked",
          "remarks",
          "claims",
          "remedies",
          "annex",
          "scope");
  public static final List<String> CHECK_HEADINGS =
      List.of(
          "id",
          "type",
          "verdict",
          "check",
          "title",
          "standard",
          "clause",
          "kind",
          "status",
          "case",
          "utilisation",
          "demand",
          "capacity",
          "unit",
          "remarks",
          "claims",
          "remedies",
          "annex",
          "scope");

  private ResultTables() {}

  public static Stream<List<Object>> members(Result result) {
    return new ResultView(result)
        .members()
        .map(
            member -> {
              CheckResult check = member.member().governing();
              List<Object> row =
                  new ArrayList<>(
                      List.of(member.id(), member.type(), Words.spelling(member.verdict())));
              row.addAll(
                  check == null
                      ? Collections.nCopies(5, "")
                      : List.of(
                          check.check().id(),
                          check.citation().standard(),
                          check.citation().clause(),
                          check.loadCase(),
                          utilisation(check)));
              row.addAll(List.of(member.member().notChecked(), member.hindrance()));
              row.addAll(tail(member, true, result));
              return row;
            });
  }

  /** A member that was refused or is incomplete starts with a row that says why. */
  public static Stream<List<Object>> checks(Result result) {
    return new ResultView(result)
        .members()
        .flatMap(
            member -> {
              List<Object> start =
                  List.of(member.id(), member.type(), Words.spelling(member.verdict()));
              Stream<List<Object>> rest =
                  Stream.concat(why(member), member.checks().stream().map(ResultTables::check));
              // The member's claims and remedies stand once: beside its governing check, else its
              // first.
              CheckResult governing = member.member().governing();
              String advised =
                  governing != null
                      ? governing.check().id()
                      : member.checks().stream()
                          .map(check -> check.check().check().id())
                          .findFirst()
                          .orElse("");
              return rest.map(
                  cells ->
                      Stream.of(start, cells, tail(member, cells.get(0).equals(advised), result))
                          .flatMap(List::stream)
                          .toList());
            });
  }

  private static Stream<List<Object>> why(MemberView member) {
    String text = member.hindrance();
    return text.isEmpty()
        ? Stream.empty()
        : Stream.of(
            List.of(
                "", "", "", "", "", Words.spelling(member.verdict()), "", "", "", "", "", text));
  }

  /** What the whole result rests on, as labels and texts. */
  public static Stream<List<Object>> about(Result result) {
    List<List<Object>> rows = new ArrayList<>();
    new ResultView(result).particulars().forEach((label, text) -> rows.add(List.of(label, text)));
    result.project().forEach((label, text) -> rows.add(List.of(label, text)));
    ResultView view = new ResultView(result);
    view.changes().forEach(change -> rows.add(List.of("Since the earlier result", change)));
    view.remit().checked().forEach(line -> rows.add(List.of("Checked", line)));
    view.remit().notChecked().forEach(line -> rows.add(List.of("Not checked", line)));
    result.notices().forEach(notice -> rows.add(List.of("Input", notice)));
    rows.add(List.of("Note", Phrases.RESPONSIBILITY));
    return rows.stream();
  }

  private static List<Object> tail(MemberView member, boolean withAdvice, Result result) {
    return List.of(
        withAdvice ? member.claims().stream().map(ClaimView::text).collect(joining("; ")) : "",
        withAdvice ? String.join("; or ", member.remedies()) : "",
        result.annex().id(),
        String.join(", ", result.scope()));
  }

  private static List<Object> check(CheckView view) {
    CheckResult check = view.check();
    CheckResult.Comparison sides = check.comparison();
    List<Object> row =
        new ArrayList<>(
            List.of(
                check.check().id(),
                check.check().title(),
                check.citation().standard(),
                check.citation().clause(),
                Words.spelling(check.check().kind()),
                Words.spelling(check.status()),
                check.loadCase(),
                utilisation(check)));
    row.addAll(
        sides == null
            ? List.of("", "", "")
            : List.of(
                number(sides.demand(), sides.unit()),
                number(sides.capacity(), sides.unit()),
                sides.unit().label()));
    row.add(view.remark());
    return row;
  }

  private static Object number(double value, Unit unit) {
    return Numbers.rounded(value / unit.size(), Numbers.USUAL_DIGITS);
  }

  private static Object utilisation(CheckResult check) {
    return check.utilisation().isPresent()
        ? new BigDecimal(new CheckView(check).utilisation())
        : "";
  }
}
