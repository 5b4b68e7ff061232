package org.clausecheck.report.view;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.formula.Numbers;
import org.clausecheck.formula.Operator;
import org.clausecheck.result.AnnexComparison;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.AnnexDifference;

/** A comparison in words: first how many members change and why, then each of them. */
public record ComparisonView(AnnexComparison comparison) {
  /** The upper ends of the bands of utilisation in a plot that is made of counts. */
  private static final List<Double> BANDS =
      List.of(0.2, 0.4, 0.6, 0.8, 0.9, 1.0, 1.1, 1.5, Double.POSITIVE_INFINITY);

  private static final int MOST_MOVES = 10;
  private static final double LEAST_MOVE = 0.001;

  /** How a member's outcome changes, the most telling first. */
  public enum Shift {
    NEWLY_FAIL,
    FAIL_TO_INCOMPLETE,
    NEWLY_PASS,
    NEWLY_INCOMPLETE,
    NEWLY_INVALID,
    SAME_VERDICT
  }

  /** One member that changes. */
  public record Row(AnnexComparison.Change change) {
    public Shift shift() {
      return change.before().verdict() == change.after().verdict()
          ? Shift.SAME_VERDICT
          : switch (change.after().verdict()) {
            case FAIL -> Shift.NEWLY_FAIL;
            case PASS -> Shift.NEWLY_PASS;
            case INCOMPLETE ->
                change.before().verdict() == Verdict.FAIL
                    ? Shift.FAIL_TO_INCOMPLETE
                    : Shift.NEWLY_INCOMPLETE;
            case INVALID -> Shift.NEWLY_INVALID;
          };
    }

    public MemberView before() {
      return new MemberView(change.before());
    }

    public MemberView after() {
      return new MemberView(change.after());
    }

    /** The annex values that differ; or else the check, or what the member now lacks. */
    public String cause() {
      if (!change.causes().isEmpty()) {
        return change.causes().stream().map(AnnexDifference::name).collect(joining(", "));
      }
      return change
          .check()
          .map(check -> check.citation().clause() + " " + check.title())
          .orElseGet(
              () ->
                  change.after().gaps().stream()
                      .filter(gap -> gap.check() != null)
                      .map(
                          gap ->
                              gap.needs().stream().allMatch(need -> need.contains(" "))
                                  ? gap.reason()
                                  : "needs " + String.join(", ", gap.needs()))
                      .findFirst()
                      .orElse(after().hindrance()));
    }

    public String moved() {
      String subject =
          change
              .check()
              .filter(check -> !change.moved().isEmpty())
              .map(check -> check.title() + ": ")
              .orElse("");
      return change.moved().stream()
          .map(value -> "%s %s → %s".formatted(value.name(), value.before(), value.after()))
          .collect(joining("; ", subject, ""));
    }
  }

  /** The members that change in one way, for one cause. */
  public record Group(Shift shift, String cause, List<String> members) {}

  /** A member that has a utilisation under both annexes. */
  public record Dot(String id, double before, double after) {}

  public String first() {
    return comparison.first().id();
  }

  public String second() {
    return comparison.second().id();
  }

  public String title() {
    return "From %s to %s%s".formatted(first(), second(), Phrases.within(comparison.scope()));
  }

  public String headline() {
    return "%s, the verdict or the governing check changes for %d of %s."
        .formatted(
            title(), comparison.changes().size(), Phrases.count(comparison.members(), "member"));
  }

  /** Those that newly fail and newly pass are counted even if there are none. */
  public String counts() {
    return Arrays.stream(Shift.values())
        .filter(shift -> count(shift) > 0 || shift == Shift.NEWLY_FAIL || shift == Shift.NEWLY_PASS)
        .map(shift -> Phrases.words(shift) + ": " + count(shift))
        .collect(joining("; "));
  }

  private long count(Shift shift) {
    return comparison.changes().stream().filter(change -> new Row(change).shift() == shift).count();
  }

  /** By shift, the most utilised first. */
  public List<Row> rows() {
    return comparison.changes().stream()
        .map(Row::new)
        .sorted(
            Comparator.comparing(Row::shift).thenComparingDouble(row -> -use(row.change().after())))
        .toList();
  }

  public List<Group> groups() {
    return rows().stream()
        .collect(
            Collectors.groupingBy(
                row -> List.of(row.shift(), row.cause()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            rows ->
                new Group(
                    rows.get(0).shift(),
                    rows.get(0).cause(),
                    rows.stream().map(row -> row.after().id()).toList()))
        .sorted(
            Comparator.comparing(Group::shift).thenComparingInt(group -> -group.members().size()))
        .toList();
  }

  /** Each annex value that is a cause, once. */
  public List<AnnexDifference> causes() {
    return comparison.changes().stream()
        .flatMap(change -> change.causes().stream())
        .distinct()
        .toList();
  }

  public List<Dot> dots() {
    return comparison.pairs().stream()
        .map(pair -> new Dot(pair.before().id(), use(pair.before()), use(pair.after())))
        .filter(dot -> dot.before() >= 0 && dot.after() >= 0)
        .toList();
  }

  /** Of the members whose outcome stays, those whose utilisation moves most. */
  public List<String> moves() {
    Set<String> changed =
        comparison.changes().stream()
            .map(change -> change.after().id())
            .collect(Collectors.toSet());
    return dots().stream()
        .filter(
            dot ->
                !changed.contains(dot.id()) && Math.abs(dot.after() - dot.before()) >= LEAST_MOVE)
        .sorted(Comparator.comparingDouble(dot -> -Math.abs(dot.after() - dot.before())))
        .limit(MOST_MOVES)
        .map(
            dot ->
                String.format(Locale.ROOT, "%s: %.3f → %.3f", dot.id(), dot.before(), dot.after()))
        .toList();
  }

  /** Each annex, with its title and edition. */
  public List<String> annexes() {
    return Stream.of(comparison.first(), comparison.second())
        .map(annex -> "%s: %s. Edition: %s".formatted(annex.id(), annex.title(), annex.edition()))
        .toList();
  }

  /** Negative if there is none. That of an incomplete member would flatter it. */
  private static double use(MemberResult member) {
    CheckResult check = member.governing();
    return check == null || member.verdict() == Verdict.INCOMPLETE
        ? -1
        : check.utilisation().orElse(-1);
  }

  /**
   * The plot as counts of members: a row for each band after, and a column for each band before.
   */
  public List<List<Object>> grid() {
    List<Dot> dots = dots();
    List<List<Object>> grid = new ArrayList<>();
    grid.add(
        Stream.<Object>concat(
                Stream.of(second() + " \\ " + first()), BANDS.stream().map(ComparisonView::band))
            .toList());
    for (int row = BANDS.size() - 1; row >= 0; row--) {
      int after = row;
      grid.add(
          Stream.concat(
                  Stream.of(band(BANDS.get(row))),
                  IntStream.range(0, BANDS.size())
                      .mapToLong(
                          before ->
                              dots.stream()
                                  .filter(
                                      dot ->
                                          bandOf(dot.before()) == before
                                              && bandOf(dot.after()) == after)
                                  .count())
                      .<Object>mapToObj(count -> count == 0 ? "" : count))
              .toList());
    }
    return grid;
  }

  private static String band(double end) {
    return Double.isInfinite(end) ? "more" : "to " + Numbers.plain(end);
  }

  private static int bandOf(double utilisation) {
    return (int)
        BANDS.stream()
            .filter(end -> !Operator.atMost(utilisation, end) && Double.isFinite(end))
            .count();
  }
}
