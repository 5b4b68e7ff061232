package org.clausecheck.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Variable;
import org.clausecheck.formula.Working;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Origin;
import org.jspecify.annotations.Nullable;

/** The working of one load case in HTML: the inputs as understood, each value, then each check. */
final class HtmlWorking {
  private static final List<String> HEADINGS =
      List.of("Clause", "Quantity", "Formula, and numbers in N and mm", "Result");

  private HtmlWorking() {}

  static void write(CaseResult worked, Html html) {
    html.add("<ul class=\"inputs\">");
    List<Value> steps = new ArrayList<>();
    for (Value value : worked.values().values()) {
      Definition definition = value.definition();
      if (definition == null
          || (definition.basis() == Definition.Basis.DEFAULT && Steps.of(value).isEmpty())) {
        String typed =
            value.entered().matches("[-\\d.]*") || value.entered().equals(value.show())
                ? ""
                : value.entered();
        html.add(
            "<li title=\"{}\">{} = {} <span class=\"small\">{}</span></li>",
            value.symbol().meaning().text(),
            MathMl.symbol(value.symbol().name()),
            value.show(),
            definition == null ? typed : "default");
      } else if (value.symbol().sort() == Variable.Sort.NUMBER) {
        steps.add(value);
      }
    }
    html.add("</ul>");
    List<String> sources = new ArrayList<>();
    html.table(
        "working",
        HEADINGS,
        Stream.concat(
            steps.stream().map(value -> value(value, sources)),
            worked.checks().stream()
                .filter(check -> check.working() != null)
                .map(check -> check(check, sources))));
    html.list(
        "gaps small",
        "Sources",
        IntStream.range(0, sources.size()).mapToObj(i -> "[" + (i + 1) + "] " + sources.get(i)));
  }

  /** Values that belong to no load case. */
  static void values(Collection<Value> values, Html html) {
    html.table("working", HEADINGS, values.stream().map(value -> value(value, new ArrayList<>())));
  }

  private static Html value(Value value, List<String> sources) {
    Definition definition = requireNonNull(value.definition());
    Html lines = Html.of("{}", MathMl.symbol(value.symbol().name()));
    List<Expr> steps = Steps.of(value);
    for (int i = 0; i < steps.size(); i++) {
      lines.add(" <span class=\"step\">=&nbsp;{}</span>", MathMl.formula(steps.get(i)));
    }
    Stream.ofNullable(value.working())
        .flatMap(working -> working.branches().stream())
        .forEach(
            branch ->
                lines.add(
                    steps.isEmpty()
                        ? " <span class=\"small\">{}</span>"
                        : "<div class=\"small\">{}</div>",
                    branch));
    return Html.of(
        "<tr><td>{}</td><th scope=\"row\">{}{}</th><td>{}</td><td>{}</td></tr>",
        definition.citation().clause(),
        value.symbol().meaning().text(),
        source(definition.origin(), sources),
        lines,
        value.show());
  }

  private static Html check(CheckResult check, List<String> sources) {
    Working working = requireNonNull(check.working());
    return Html.of(
        "<tr class=\"verdict {}\"><td>{}</td><th scope=\"row\">{}{}</th><td>{}<span class=\"then\">{}</span></td><td>{} {}</td></tr>",
        Words.spelling(check.status()),
        check.citation().clause(),
        check.check().title(),
        source(check.origin(), sources),
        MathMl.formula(working.formula()),
        MathMl.formula(working.substituted()),
        Display.utilisation(check),
        Badges.of(check.status()));
  }

  /** The annex and the provenance, with the number of the source in the list below. */
  private static Html source(@Nullable Origin origin, List<String> sources) {
    if (origin == null) {
      return new Html();
    }
    String source = Display.origin(origin);
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return Html.of(
        " <span class=\"source {}\">{}, {} [{}]</span>",
        Words.spelling(origin.provenance()),
        origin.annex(),
        Display.words(origin.provenance()),
        sources.indexOf(source) + 1);
  }
}
