package org.clausecheck.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Words;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Claim;
import org.clausecheck.result.Footing;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Status;

/** One member of the audit report: its verdict, checks, claims, remedies, figures and working. */
final class HtmlMember {
  private HtmlMember() {}

  static Html of(MemberResult member, int number, boolean unfolded) {
    Html html =
        Html.of(
            "<details class=\"member\" id=\"member-{}\" data-member=\"{}\" data-verdict=\"{}\"{}><summary><h2>{} <span class=\"small\">{}</span></h2>{}</summary><p class=\"lead\">{}.</p>",
            number,
            member.id(),
            Words.spelling(member.verdict()),
            unfolded ? " open" : "",
            member.id(),
            member.type(),
            Badges.of(member.verdict(), member.scope()),
            member.gaps().isEmpty()
                ? StringUtils.capitalize(Display.headline(member))
                : Display.headline(member));
    html.list("callout", "Refused", member.errors().stream().map(Display::error));
    html.list(
        "callout",
        "Remedies, each confirmed by running the rules again",
        Display.remedies(member).stream());
    html.table(
        "checks",
        List.of("Clause", "Check", "Demand", "Capacity", "Utilisation", "Status", "Case"),
        member.checks().stream().filter(CheckResult::wasMade).map(HtmlMember::check));
    if (!member.overview().stations().isEmpty()) {
      html.add("<div class=\"figures\">{}</div>", SpanFigure.of(member.overview().stations()));
    }
    HtmlWorking.values(member.overview().values().values(), html);
    List<CaseResult> cases = member.cases();
    CaseResult shown = cases.size() == 1 ? cases.get(0) : null;
    if (shown != null) {
      figures(member.type(), shown, html);
    }
    if (!member.claims().isEmpty()) {
      html.add("<h3>The designer's figures</h3>")
          .table(
              "claims",
              List.of("Quantity", "Case", "Claimed", "Computed", "Finding"),
              member.claims().stream().map(HtmlMember::claim));
    }
    html.list("gaps", "Notes", member.notes().stream().map(Display::note));
    html.list(
        "gaps",
        "Not checked",
        Display.notChecked(member).entrySet().stream()
            .map(group -> Display.names(group.getValue()) + ": " + group.getKey()));
    html.list(
        "gaps",
        "Defaults and assumed values",
        Stream.of(
                Display.assignments(member.defaults()),
                member.assumed().isEmpty()
                    ? ""
                    : "Assumed to be as recommended: " + String.join(", ", member.assumed()))
            .filter(text -> !text.isEmpty()));
    html.list(
        "gaps small",
        "Not applicable",
        member.checks().stream()
            .filter(check -> check.status() == Status.NOT_APPLICABLE)
            .collect(
                Collectors.groupingBy(CheckResult::reason, LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(group -> Display.names(group.getValue()) + ": " + group.getKey()));
    for (CaseResult worked : shown == null ? cases : List.of(shown)) {
      html.add("<h3 class=\"case\">Working of case {}</h3>", worked.id());
      if (shown == null) {
        figures(member.type(), worked, html);
      }
      HtmlWorking.write(worked, html);
    }
    return html.add("</details>\n");
  }

  private static void figures(String type, CaseResult worked, Html html) {
    html.add("<div class=\"figures\">");
    (switch (type) {
          case "beam", "slab", "beam-pbab87", "span", "span-pbab87" -> SectionFigures.of(worked);
          case "punching", "flat-slab" -> PunchingFigure.of(worked);
          case "wall" -> WallFigure.of(worked);
          default -> Stream.<Html>empty();
        })
        .forEach(figure -> html.add("{}", figure));
    html.add("</div>");
  }

  private static Html check(CheckResult check) {
    String remark = check.footing() == Footing.SWITCH ? Display.SWITCH : check.reason();
    return Html.of(
        "<tr class=\"{}\"><td><span class=\"small\">{}</span> {}</td><th scope=\"row\">{}{}</th><td>{}</td><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>",
        Words.spelling(check.status()),
        Display.standard(check.citation()),
        check.citation().clause(),
        check.check().title(),
        remark.isEmpty() ? new Html() : Html.of("<br><span class=\"small\">{}</span>", remark),
        Display.demand(check),
        Display.capacity(check),
        Badges.utilisation(check),
        Badges.of(check.status()),
        check.loadCase());
  }

  private static Html claim(Claim claim) {
    return Html.of(
        "<tr class=\"{}\"><th scope=\"row\">{}</th><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>",
        claim.unsafe().orElse(false) ? "fail" : "",
        MathMl.symbol(claim.symbol().name()),
        claim.loadCase(),
        claim.symbol().show(claim.claimed()),
        claim.symbol().show(claim.computed()),
        Display.finding(claim));
  }
}
