package org.clausecheck.review;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.input.Source;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.CsvSheet;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.workbooks.Workbooks;
import org.clausecheck.report.view.FindingView;
import org.clausecheck.result.Comment;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Verdict;
import org.jspecify.annotations.Nullable;

/** Reads a comment sheet back, and judges each row against the present result. */
public final class CommentSheet {
  private static final Set<String> ACCEPTED = Set.of("accepted", "accept");
  private static final Set<String> OPEN = Set.of("", "open", "rejected", "reject", "closed");

  /** How far a spreadsheet may have rounded a utilisation that it shows to three decimals. */
  private static final double ROUNDING = 0.0005;

  private static final int HEADER_WITHIN = 20;

  private final Map<List<String>, Written> rows = new LinkedHashMap<>();
  private final List<String> notices = new ArrayList<>();

  private record Written(Map<Comment.Column, String> cells, Place place) {
    String cell(Comment.Column column) {
      return cells.getOrDefault(column, "");
    }
  }

  public CommentSheet(Source source) {
    List<Worksheet> sheets =
        source.kind() == Source.Kind.WORKBOOK ? Workbooks.sheets(source) : CsvSheet.guesses(source);
    if (sheets.stream().noneMatch(this::read)) {
      throw new BadDocument(
          source.place(),
          "has no comment sheet, with the columns Member, Check and Decision; -o RESULT.xlsx writes one");
    }
  }

  private boolean read(Worksheet sheet) {
    Map<Comment.Column, Integer> columns = new EnumMap<>(Comment.Column.class);
    long[] header = {0};
    sheet.read(
        row -> {
          if (header[0] > 0) {
            take(row.spread(header[0] + 1, column -> false), columns, sheet);
            return true;
          }
          columns.clear();
          for (int i = row.cells().size() - 1; i >= 0; i--) {
            Comment.Column column = EnumUtils.getEnumIgnoreCase(Comment.Column.class, row.text(i));
            if (column != null) {
              columns.put(column, i);
            }
          }
          header[0] =
              columns
                      .keySet()
                      .containsAll(
                          List.of(
                              Comment.Column.MEMBER, Comment.Column.CHECK, Comment.Column.DECISION))
                  ? row.number()
                  : 0;
          return row.number() < HEADER_WITHIN || header[0] > 0;
        });
    return header[0] > 0;
  }

  private void take(Row row, Map<Comment.Column, Integer> columns, Worksheet sheet) {
    Map<Comment.Column, String> cells = new EnumMap<>(Comment.Column.class);
    columns.forEach(
        (column, index) -> {
          Cell cell = row.at(index);
          // A decision or a name that is struck through is withdrawn.
          cells.put(column, cell instanceof Cell.Refused ? "" : cell.text());
        });
    Written written = new Written(cells, sheet.place(row.number()));
    List<String> key =
        List.of(written.cell(Comment.Column.MEMBER), written.cell(Comment.Column.CHECK));
    if (key.contains("")) {
      if (!row.isBlank()) {
        notices.add(written.place() + " names no member or no check, and was skipped.");
      }
    } else if (rows.size() >= Limits.COMMENTS) {
      throw Limits.exceeded(written.place(), Limits.COMMENTS, "comments");
    } else if (rows.putIfAbsent(key, written) != null) {
      throw new BadDocument(
          written.place(), "repeats the member and the check of an earlier row; keep one of them");
    }
  }

  /** Each row, with how it stands. */
  public List<Comment> against(List<MemberResult> members) {
    Map<List<String>, FindingView> findings = new HashMap<>();
    members.stream()
        .flatMap(FindingView::of)
        .forEach(finding -> findings.put(List.of(finding.member().id(), finding.key()), finding));
    Map<String, MemberResult> byId = new HashMap<>();
    members.forEach(member -> byId.put(member.id(), member));
    List<Comment> comments = new ArrayList<>();
    rows.forEach(
        (key, row) -> {
          FindingView finding = findings.get(key);
          String decision = row.cell(Comment.Column.DECISION).toLowerCase(Locale.ROOT);
          Comment.Standing standing =
              finding == null ? Comment.Standing.CLOSED : Comment.Standing.OPEN;
          String remark = "";
          if (finding == null && !decision.equals("closed")) {
            remark = unverified(byId.get(key.get(0)), key.get(1));
            standing = remark.isEmpty() ? standing : Comment.Standing.UNVERIFIED;
          } else if (finding != null && !OPEN.contains(decision)) {
            remark = flaw(row, decision);
            if (remark.isEmpty()) {
              remark = lapse(row, finding);
              standing = remark.isEmpty() ? Comment.Standing.ACCEPTED : Comment.Standing.LAPSED;
            } else {
              notices.add("%s stays open: %s.".formatted(row.place(), remark));
            }
          }
          comments.add(new Comment(key.get(0), key.get(1), row.cells(), standing, remark));
        });
    return comments;
  }

  /** What is wrong with the rows. Complete once they have been judged. */
  public List<String> notices() {
    return notices;
  }

  /** Why a finding that is gone cannot be called closed; else nothing. */
  private static String unverified(@Nullable MemberResult member, String check) {
    if (member == null) {
      return "the member is not in this run";
    } else if (member.verdict() == Verdict.INVALID) {
      return "the member's input was refused";
    }
    return check.equals(Words.spelling(Verdict.INVALID)) || Recheck.covers(member, check)
        ? ""
        : "this run did not make that check";
  }

  private static String flaw(Written row, String decision) {
    if (!ACCEPTED.contains(decision)) {
      return "the decision " + Words.quote(decision) + " is not one of open, accepted, rejected";
    } else if (row.cell(Comment.Column.REASON).isEmpty()
        || row.cell(Comment.Column.NAME).isEmpty()) {
      return "an acceptance needs a reason and a name";
    }
    return row.cell(Comment.Column.INPUT).isEmpty()
        ? "only a member that was verified can be accepted, with its cell Input as it was written"
        : "";
  }

  private static String lapse(Written row, FindingView finding) {
    if (!row.cell(Comment.Column.INPUT).equals(finding.member().member().brief().fingerprint())) {
      return "the member's input has changed";
    }
    String then = row.cell(Comment.Column.UTILISATION).replace(',', '.');
    double now = finding.check().map(check -> check.check().severity()).orElse(-1.0);
    double accepted =
        then.isEmpty() && !finding.hasUtilisation() ? now : NumberUtils.toDouble(then, Double.NaN);
    return now <= accepted + (then.matches(".*\\.\\d{4,}") ? accepted * 1e-5 : ROUNDING)
        ? ""
        : "the utilisation has grown" + (then.isEmpty() ? "" : " from " + then);
  }
}
