package org.clausecheck.report.view;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.document.Words;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Comment;
import org.clausecheck.result.MemberResult;
import org.clausecheck.tables.Check;

/**
 * One thing that a checker has to take up with the designer: a failed check, a gap, or a refused
 * input.
 */
public record FindingView(MemberView member, Optional<CheckView> check, Optional<Comment> comment) {
  /** A member's findings, the worst first. */
  public static Stream<FindingView> of(MemberResult member) {
    MemberView view = new MemberView(member);
    return switch (member.verdict()) {
      case PASS -> Stream.empty();
      case FAIL ->
          member.brief().failed().stream()
              .sorted(
                  Comparator.<CheckResult, Check.Kind>comparing(check -> check.check().kind())
                      .thenComparingDouble(check -> -check.severity()))
              .map(
                  check ->
                      new FindingView(view, Optional.of(new CheckView(check)), Optional.empty()));
      case INCOMPLETE, INVALID ->
          Stream.of(new FindingView(view, Optional.empty(), Optional.empty()));
    };
  }

  /** With the member's id, what names it in a comment sheet. */
  public String key() {
    return check.map(view -> view.check().check().id()).orElse(Words.spelling(member.verdict()));
  }

  public String clause() {
    return check.map(CheckView::citation).orElse("");
  }

  /** What is wrong, in words. */
  public String text() {
    return check
        .map(view -> view.title() + (view.explanation().isEmpty() ? "" : ": " + view.explanation()))
        .orElseGet(() -> member.hindrance().isEmpty() ? member.headline() : member.hindrance());
  }

  public boolean hasUtilisation() {
    return !utilisation().isEmpty();
  }

  public String utilisation() {
    return check.map(CheckView::utilisation).orElse("");
  }

  public Comment.Standing standing() {
    return comment.map(Comment::standing).orElse(Comment.Standing.OPEN);
  }

  /** How it stands, with why an acceptance does not hold. */
  public String status() {
    return Phrases.words(standing())
        + comment
            .map(Comment::remark)
            .filter(remark -> !remark.isEmpty())
            .map(remark -> ": " + remark)
            .orElse("");
  }

  public String brief() {
    return "%s (%s)"
        .formatted(
            member.id(),
            check
                .map(
                    view ->
                        (view.clause() + " " + (hasUtilisation() ? "at " + utilisation() : "fails"))
                            .strip())
                .orElse(key()));
  }

  /** An accepted or lapsed deviation, in one line. */
  public String deviation() {
    return "%s, %s: %s (%s: %s)"
        .formatted(
            member.id(), check.map(CheckView::name).orElse(key()), status(), name(), reason());
  }

  public String reason() {
    return cell(Comment.Column.REASON);
  }

  public String name() {
    return cell(Comment.Column.NAME);
  }

  /** The checker's comment and the designer's reply. */
  public String exchange() {
    String reply = cell(Comment.Column.REPLY);
    return (cell(Comment.Column.COMMENT) + (reply.isEmpty() ? "" : " Reply: " + reply)).strip();
  }

  public String cell(Comment.Column column) {
    return comment.map(one -> one.cell(column)).orElse("");
  }
}
