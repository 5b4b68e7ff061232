package org.clausecheck.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.report.figures.ColumnFigures;
import org.clausecheck.report.figures.PunchingFigure;
import org.clausecheck.report.figures.SectionFigures;
import org.clausecheck.report.figures.SpanFigure;
import org.clausecheck.report.figures.StationFigures;
import org.clausecheck.report.figures.WallFigure;
import org.clausecheck.report.view.Markup;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.WorkingView;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Overview;

/** One member of the audit report: its verdict, checks, claims, remedies, figures and working. */
final class HtmlMember {
  private HtmlMember() {}

  static void write(MemberView view, int number, boolean unfolded, Writer out) throws IOException {
    MemberResult member = view.member();
    CaseResult only = member.cases().size() == 1 ? member.cases().get(0) : null;
    List<Overview.Station> stations = member.overview().stations();
    String assumed =
        view.assumed().isEmpty() ? "" : "Assumed to be as recommended: " + view.assumed();
    out.write(
        Templates.named("member")
            .data("one", view)
            .data("number", number)
            .data("unfolded", unfolded)
            .data(
                "lead",
                member.gaps().isEmpty() ? StringUtils.capitalize(view.headline()) : view.headline())
            .data(
                "along",
                stations.isEmpty()
                    ? StationFigures.of(member.overview().plots())
                    : List.of(SpanFigure.of(stations)))
            .data("whole", WorkingView.of(member.overview().values().values()))
            .data("single", only != null)
            .data("figures", only == null ? List.of() : figures(member, only))
            .data(
                "defaults",
                Stream.of(view.defaults(), assumed).filter(text -> !text.isEmpty()).toList())
            .render());
    for (CaseResult worked : only == null ? member.cases() : List.of(only)) {
      out.write(
          Templates.named("case")
              .data("id", worked.id())
              .data("drawn", only == null)
              .data("figures", only == null ? figures(member, worked) : List.of())
              .data("working", WorkingView.of(worked))
              .render());
    }
    out.write(Templates.named("member-end").render());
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
