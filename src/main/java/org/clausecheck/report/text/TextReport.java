package org.clausecheck.report.text;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clausecheck.report.view.CheckGroup;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.ClaimView;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.report.view.Selection;
import org.clausecheck.report.working.CaseCalculation;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;

/** The result as text: the verdict first, then each member clause by clause. */
public final class TextReport {
  private static final int FOOT_LINES = 6;
  private static final String LABEL = "  %-13s";

  private final Result result;
  private final ResultView view;
  private final Lines out;

  private TextReport(Result result, Lines out) {
    this.result = result;
    this.view = new ResultView(result);
    this.out = out;
  }

  public static void write(Result result, Selection selection, OutputStream stream)
      throws IOException {
    Lines out = new Lines(stream);
    new TextReport(result, out).write(selection);
    out.finish();
  }

  private void write(Selection selection) {
    if (result.members().size() > 1) {
      out.line(result.verdict() + Phrases.within(result.scope()) + "  " + view.counts());
      out.line("");
    }
    if (selection.abridges(result) && selection.named().isEmpty()) {
      new TextOverview(view, out).write(FOOT_LINES);
      out.line(
          "--member ID shows a member, --detail checks all of them, and -o report.pdf writes the report.");
    } else {
      members(
          view.members()
              .filter(
                  member ->
                      selection.everyMember()
                          || selection.named().isEmpty()
                          || selection.names(member))
              .toList());
      view.changes().forEach(change -> out.wrapped("Since the earlier result: ", change));
      view.deviations().forEach(one -> out.wrapped("Deviation: ", one.deviation()));
      result.project().forEach((key, value) -> out.wrapped("", key + ": " + value));
      result.notices().forEach(notice -> out.wrapped("Input: ", notice));
    }
    footer();
  }

  private void members(List<MemberView> members) {
    for (MemberView member : members) {
      out.line(
          "%s  %s%s: %s"
              .formatted(
                  member.verdict() + Phrases.within(result.scope()),
                  member.id(),
                  member.type().isEmpty() ? "" : " (" + member.type() + ")",
                  member.headline()));
      member.errors().forEach(error -> out.wrapped("  ", error));
      if (member.member().checks().isEmpty()) {
        advice(member);
      } else {
        out.line("");
        checks(member.made());
        out.line("");
        remarks(member);
        TextWorking working = new TextWorking(out);
        if (result.detail() == Detail.FULL) {
          member.member().cases().forEach(working::trace);
        } else {
          CaseCalculation.of(member.member(), false).forEach(working::calculation);
        }
        out.line("");
      }
    }
    if (!members.isEmpty() && members.get(members.size() - 1).checks().isEmpty()) {
      out.line("");
    }
  }

  private void checks(List<CheckView> made) {
    boolean oneStandard =
        made.stream().map(check -> check.check().citation().standard()).distinct().count() == 1;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            oneStandard ? made.get(0).standard() : "Clause",
            "Check",
            "Demand",
            "Capacity",
            "Util.",
            "Status",
            "Case"));
    for (CheckView check : made) {
      rows.add(
          List.of(
              oneStandard ? check.clause() : check.citation(),
              check.title(),
              check.demand(),
              check.capacity(),
              check.utilisation(),
              check.outcome(),
              check.loadCase()));
    }
    if (!made.isEmpty()) {
      out.table("  ", "llrrrll", rows);
    }
  }

  private void remarks(MemberView member) {
    section(
        "Failed",
        reasons(member, check -> check.status() == Status.FAIL && !check.reason().isEmpty()));
    advice(member);
    section(
        "Whole member",
        Stream.of(
            member.member().overview().values().values().stream()
                .map(value -> value.symbol() + " = " + value.symbol().unit().show(value.value(), 4))
                .collect(joining("; "))));
    section("Bounds", reasons(member, check -> check.footing() == Footing.WORSE_BOUND));
    section("Not checked", notChecked(member));
    List<CheckView> inapplicable =
        member.checks().stream().filter(check -> check.status() == Status.NOT_APPLICABLE).toList();
    section(
        "Do not apply",
        result.detail() == Detail.FULL
            ? inapplicable.stream().map(check -> check.name() + ": " + check.explanation())
            : Stream.of(
                inapplicable.isEmpty()
                    ? ""
                    : Phrases.count(inapplicable.size(), "check") + "; --detail full says why"));
    section("Notes", member.notes().stream());
    section("Defaults", Stream.of(member.defaults()));
    section("Unconfirmed", member.unconfirmed().stream());
    if (!member.assumed().isEmpty()) {
      section(
          "Assumed",
          Stream.of(
              member.assumed()
                  + ": as recommended, since the values of annex "
                  + result.annex().id()
                  + " are not known"));
    }
  }

  private static Stream<String> reasons(MemberView member, Predicate<CheckResult> wanted) {
    return member.checks().stream()
        .filter(check -> wanted.test(check.check()))
        .map(check -> check.title() + ": " + check.explanation());
  }

  /**
   * Optional checks that only lack an input share one paragraph, unless the full detail is asked
   * for.
   */
  private Stream<String> notChecked(MemberView member) {
    List<String> paragraphs = new ArrayList<>();
    List<String> brief = new ArrayList<>();
    for (CheckGroup group : member.notChecked()) {
      int others = group.checks().size() - 1;
      if (result.detail() == Detail.FULL || group.isWanting() || group.reason().contains("(")) {
        paragraphs.add(group.toString());
      } else {
        brief.add(
            "%s (%s%s)"
                .formatted(
                    group.reason().replace("needs ", ""),
                    group.checks().get(0).title().toLowerCase(Locale.ROOT),
                    others > 0 ? " +" + others : ""));
      }
    }
    return Stream.concat(
        paragraphs.stream(), Stream.of(brief.isEmpty() ? "" : "Needs " + String.join("; ", brief)));
  }

  private void advice(MemberView member) {
    section("Remedies", Stream.of(String.join("; or ", member.remedies())));
    section("Claims", member.claims().stream().map(ClaimView::text));
  }

  private void section(String heading, Stream<String> paragraphs) {
    String label = heading;
    for (String paragraph : paragraphs.filter(text -> !text.isEmpty()).toList()) {
      out.wrapped(LABEL.formatted(label) + " ", paragraph);
      label = "";
    }
  }

  private void footer() {
    if (!result.overrides().isEmpty()) {
      out.wrapped("Overridden: ", Phrases.assignments(result.overrides()));
    }
    out.wrapped(
        "",
        view.counts()
            + (result.strict() ? "; strict" : "")
            + ". Annex %s, %s. Clausecheck %s, rules %.19s."
                .formatted(
                    result.annex().id(),
                    result.annex().title(),
                    result.version(),
                    result.rulesFingerprint()));
    out.line(Phrases.RESPONSIBILITY);
  }
}
