package org.clausecheck.report.sheets;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.FindingView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.result.Comment;

/** The two sheets that people read and print: the register, and the comments for the designer. */
public final class RegisterSheets {
  private static final List<String> COMMENT_HEADINGS =
      List.of(
          "Member",
          "Clause",
          "Finding",
          "Case",
          "Demand",
          "Capacity",
          "Utilisation",
          "Remedy",
          "Status",
          "Comment",
          "Reply",
          "Decision",
          "Reason",
          "Name",
          "Check",
          "Input");

  private RegisterSheets() {}

  public static void write(ResultView view, Xlsx workbook) throws IOException {
    List<String> families = view.families();
    Map<String, String> changes = view.changeOfEach();
    Map<String, List<FindingView>> findings =
        view.findings().stream()
            .collect(
                Collectors.groupingBy(
                    finding -> finding.member().id(), LinkedHashMap::new, Collectors.toList()));
    List<String> headings =
        new ArrayList<>(List.of("Member", "Storey", "Type", "Section", "Verdict", "Utilisation"));
    headings.addAll(families);
    headings.addAll(List.of("Governs", "Case", "Not checked", "Review"));
    String scope = Phrases.within(view.result().scope());
    workbook
        .printedAs(view.job() + scope)
        .sheet(
            "Register",
            headings,
            view.worstFirst().stream()
                .map(
                    member -> {
                      List<Object> row =
                          new ArrayList<>(
                              List.of(
                                  member.id(),
                                  member.storey(),
                                  member.type(),
                                  member.section(),
                                  Words.spelling(member.verdict()) + scope,
                                  figure(member.governing())));
                      families.forEach(family -> row.add(figure(member.worstOf(family))));
                      row.add(
                          member.hindrance().isEmpty()
                              ? member.governing().map(CheckView::name).orElse("")
                                  + member.furtherFailures()
                              : member.hindrance());
                      row.add(member.governing().map(CheckView::loadCase).orElse(""));
                      row.add(member.member().notChecked());
                      row.add(
                          review(
                              changes.getOrDefault(member.id(), ""),
                              findings.getOrDefault(member.id(), List.of())));
                      return row;
                    }))
        .sheet(
            "Comments",
            COMMENT_HEADINGS,
            Stream.concat(
                findings.values().stream().flatMap(List::stream).map(RegisterSheets::row),
                view.result().casework().comments().stream()
                    .filter(comment -> comment.standing().isGone())
                    .map(RegisterSheets::gone)),
            Map.of("Decision", List.of("open", "accepted", "rejected", "closed")))
        .printedAs("");
  }

  private static String review(String change, List<FindingView> findings) {
    long accepted =
        findings.stream()
            .filter(finding -> finding.standing() == Comment.Standing.ACCEPTED)
            .count();
    return Stream.of(change, accepted == 0 ? "" : accepted + " of " + findings.size() + " accepted")
        .filter(text -> !text.isEmpty())
        .collect(joining("; "));
  }

  private static Object figure(Optional<CheckView> check) {
    return check
        .<Object>map(
            view ->
                view.utilisation().isEmpty() ? view.outcome() : new BigDecimal(view.utilisation()))
        .orElse("");
  }

  private static List<Object> row(FindingView finding) {
    Optional<CheckView> check = finding.check();
    String decision = finding.cell(Comment.Column.DECISION);
    return List.of(
        finding.member().id(),
        finding.clause(),
        Phrases.raised(finding.text()),
        check.map(CheckView::loadCase).orElse(""),
        Phrases.raised(check.map(CheckView::demand).orElse("")),
        Phrases.raised(check.map(CheckView::capacity).orElse("")),
        finding.hasUtilisation()
            ? Numbers.rounded(check.orElseThrow().check().severity(), Numbers.USUAL_DIGITS)
            : "",
        Phrases.raised(String.join("; or ", finding.member().remedies())),
        finding.status(),
        finding.cell(Comment.Column.COMMENT),
        finding.cell(Comment.Column.REPLY),
        // The row now has today's input and utilisation, so an acceptance that does not hold must
        // not be carried over.
        finding.standing() == Comment.Standing.ACCEPTED || decision.matches("(?i)reject.*")
            ? decision
            : "open",
        finding.reason(),
        finding.name(),
        finding.key(),
        finding.member().member().brief().fingerprint());
  }

  /** A row that is unverified keeps all that it said, to be judged once it is checked again. */
  private static List<Object> gone(Comment comment) {
    boolean closed = comment.standing() == Comment.Standing.CLOSED;
    return List.of(
        comment.member(),
        "",
        closed ? "No longer found" : "Not checked again",
        "",
        "",
        "",
        closed ? "" : comment.cell(Comment.Column.UTILISATION),
        "",
        closed ? "closed" : "unverified: " + comment.remark(),
        comment.cell(Comment.Column.COMMENT),
        comment.cell(Comment.Column.REPLY),
        closed ? "closed" : comment.cell(Comment.Column.DECISION),
        comment.cell(Comment.Column.REASON),
        comment.cell(Comment.Column.NAME),
        comment.check(),
        closed ? "" : comment.cell(Comment.Column.INPUT));
  }
}
