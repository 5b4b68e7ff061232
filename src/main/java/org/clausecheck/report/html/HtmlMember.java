package org.clausecheck.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.report.figures.ColumnFigures;
import org.clausecheck.report.figures.PunchingFigure;
import org.clausecheck.report.figures.SectionFigures;
import org.clausecheck.report.figures.SpanFigure;
import org.clausecheck.report.figures.StationFigures;
import org.clausecheck.report.figures.WallFigure;
import org.clausecheck.report.view.CheckGroup;
import org.clausecheck.report.view.Markup;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.report.working.CaseCalculation;
import org.clausecheck.report.working.Trace;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Overview;

/** One member of the audit report: its verdict, checks, claims, remedies, figures and working. */
final class HtmlMember {
  private static final int FIGURES_IN_A_ROW = 3;

  private HtmlMember() {}

  /** Where a member stands in a report, and how much of its working is shown. */
  record Setting(Templates templates, ResultView report, boolean failuresOnly) {}

  static void write(MemberView view, int number, boolean unfolded, Setting setting, Writer out)
      throws IOException {
    MemberResult member = view.member();
    Templates templates = setting.templates();
    boolean traced = setting.report().result().detail() == Detail.FULL;
    List<CaseCalculation> calculations =
        traced ? List.of() : CaseCalculation.of(member, setting.failuresOnly());
    List<Markup> figures = new ArrayList<>();
    if (!calculations.isEmpty()) {
      figures.addAll(figures(member, calculations.get(0).worked()));
    }
    List<Overview.Station> stations = member.overview().stations();
    List<Markup> along = new ArrayList<>(StationFigures.of(member.overview().plots()));
    if (!stations.isEmpty()) {
      along.add(0, SpanFigure.of(stations));
    }
    if (setting.failuresOnly() && figures.size() + along.size() > FIGURES_IN_A_ROW) {
      figures.remove(figures.size() - 1);
    }
    figures.addAll(along);
    String assumed =
        view.assumed().isEmpty() ? "" : "Assumed to be as recommended: " + view.assumed();
    out.write(
        templates
            .named("member")
            .data("one", view)
            .data("view", setting.report())
            .data("number", number)
            .data("unfolded", unfolded)
            .data(
                "lead",
                member.gaps().isEmpty() ? StringUtils.capitalize(view.headline()) : view.headline())
            .data("figures", figures)
            .data("whole", Trace.of(member.overview().values().values()))
            .data("calculations", calculations)
            .data(
                "abridged",
                setting.failuresOnly()
                    && member.brief().failed().size() > CaseCalculation.MOST_FAILURES)
            .data("unmade", view.notChecked().stream().map(CheckGroup::toString).toList())
            .data(
                "inapplicable",
                traced
                    ? view.notApplicable().stream().map(CheckGroup::toString).toList()
                    : List.of())
            .data(
                "defaults",
                Stream.of(view.defaults(), assumed).filter(text -> !text.isEmpty()).toList())
            .render());
    for (CaseResult worked : traced ? member.cases() : List.<CaseResult>of()) {
      out.write(
          templates
              .named("case")
              .data("id", worked.id())
              .data("figures", figures(member, worked))
              .data("working", Trace.of(worked))
              .render());
    }
    out.write(templates.named("member-end").render());
  }

  private static List<Markup> figures(MemberResult member, CaseResult worked) {
    return (switch (member.type()) {
          case "column" ->
              ColumnFigures.of(worked, member.overview().plots().getOrDefault("cases", List.of()));
          case "beam", "slab", "beam-pbab87", "span", "slab-span", "span-pbab87" ->
              SectionFigures.of(worked);
          case "punching", "flat-slab" -> PunchingFigure.of(worked);
          case "wall" -> WallFigure.of(worked);
          default -> Stream.<Markup>empty();
        })
        .toList();
  }
}
