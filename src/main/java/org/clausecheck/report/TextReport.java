package org.clausecheck.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Working;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Footing;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Definition;

/** The result as text: the verdict first, then each member clause by clause. */
final class TextReport {
  private static final String LABEL = "  %-13s";

  private final Result result;
  private final Lines out;

  private TextReport(Result result, Lines out) {
    this.result = result;
    this.out = out;
  }

  static void write(Result result, OutputStream stream) throws IOException {
    Lines out = new Lines(stream);
    new TextReport(result, out).write();
    out.finish();
  }

  private void write() {
    if (result.members().size() > 1) {
      out.line(result.verdict() + Display.within(result.scope()) + "  " + Display.counts(result));
      out.line("");
    }
    for (MemberResult member : result.members()) {
      out.line(
          "%s  %s%s: %s"
              .formatted(
                  member.verdict() + Display.within(member.scope()),
                  member.id(),
                  member.type().isEmpty() ? "" : " (" + member.type() + ")",
                  Display.headline(member)));
      member.errors().forEach(error -> out.wrapped("  ", Display.error(error)));
      if (member.checks().isEmpty()) {
        advice(member);
      } else {
        out.line("");
        checks(member.checks());
        out.line("");
        remarks(member);
        member.cases().forEach(this::working);
        out.line("");
      }
    }
    if (result.members().get(result.members().size() - 1).checks().isEmpty()) {
      out.line("");
    }
    footer();
  }

  private void checks(List<CheckResult> checks) {
    List<CheckResult> made = checks.stream().filter(CheckResult::wasMade).toList();
    boolean oneStandard =
        made.stream().map(check -> check.citation().standard()).distinct().count() == 1;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            oneStandard ? Display.standard(made.get(0).citation()) : "Clause",
            "Check",
            "Demand",
            "Capacity",
            "Util.",
            "Status",
            "Case"));
    for (CheckResult check : made) {
      rows.add(
          List.of(
              oneStandard ? check.citation().clause() : Display.citation(check.citation()),
              check.check().title(),
              Display.demand(check),
              Display.capacity(check),
              Display.utilisation(check),
              Display.status(check),
              check.loadCase()));
    }
    if (!made.isEmpty()) {
      out.table("  ", "llrrrll", rows);
    }
  }

  private void remarks(MemberResult member) {
    section(
        "Failed",
        member.checks().stream()
            .filter(check -> check.status() == Status.FAIL && !check.reason().isEmpty())
            .map(check -> check.check().title() + ": " + check.reason()));
    advice(member);
    section(
        "Whole member",
        Stream.of(
            member.overview().values().values().stream()
                .map(value -> value.symbol() + " = " + value.symbol().unit().show(value.value(), 4))
                .collect(joining("; "))));
    section(
        "Bounds",
        member.checks().stream()
            .filter(check -> check.footing() == Footing.WORSE_BOUND)
            .map(check -> check.check().title() + ": " + check.reason()));
    section("Not checked", notChecked(member));
    List<CheckResult> inapplicable =
        member.checks().stream().filter(check -> check.status() == Status.NOT_APPLICABLE).toList();
    section(
        "Do not apply",
        result.detail() == Detail.FULL
            ? inapplicable.stream()
                .map(check -> Display.names(List.of(check)) + ": " + check.reason())
            : Stream.of(
                inapplicable.isEmpty()
                    ? ""
                    : Display.count(inapplicable.size(), "check") + "; --detail full says why"));
    section("Notes", member.notes().stream().map(Display::note));
    section("Defaults", Stream.of(Display.assignments(member.defaults())));
    section(
        "Assumed",
        Stream.of(member.assumed())
            .filter(names -> !names.isEmpty())
            .map(
                names ->
                    String.join(", ", names)
                        + ": as recommended, since the values of annex "
                        + result.annex().id()
                        + " are not known"));
  }

  /**
   * Optional checks that only lack an input share one paragraph, unless the full detail is asked
   * for.
   */
  private Stream<String> notChecked(MemberResult member) {
    List<String> paragraphs = new ArrayList<>();
    List<String> brief = new ArrayList<>();
    Display.notChecked(member)
        .forEach(
            (lack, checks) -> {
              if (result.detail() == Detail.FULL
                  || checks.stream().anyMatch(CheckResult::isWanting)
                  || lack.contains("(")) {
                paragraphs.add(Display.names(checks) + ": " + lack);
              } else {
                brief.add(
                    lack.replace("needs ", "")
                        + " ("
                        + checks.get(0).check().title().toLowerCase(Locale.ROOT)
                        + (checks.size() > 1 ? " +" + (checks.size() - 1) : "")
                        + ")");
              }
            });
    return Stream.concat(
        paragraphs.stream(), Stream.of(brief.isEmpty() ? "" : "Needs " + String.join("; ", brief)));
  }

  private void advice(MemberResult member) {
    section("Remedies", Stream.of(String.join("; or ", Display.remedies(member))));
    section("Claims", member.claims().stream().map(Display::claim));
  }

  private void section(String heading, Stream<String> paragraphs) {
    String label = heading;
    for (String paragraph : paragraphs.filter(text -> !text.isEmpty()).toList()) {
      out.wrapped(LABEL.formatted(label) + " ", paragraph);
      label = "";
    }
  }

  private void working(CaseResult loadCase) {
    out.line("");
    out.line("  Working of case " + loadCase.id());
    out.wrapped(
        "    ",
        loadCase.values().values().stream()
            .filter(value -> value.definition() == null)
            .map(value -> value.symbol() + " = " + value.show())
            .collect(joining("; ")));
    loadCase.values().values().forEach(this::value);
    out.line("");
    for (CheckResult check : loadCase.checks()) {
      Working working = check.working();
      if (working != null) {
        out.line(
            "    %s  [%s]  %s"
                .formatted(
                    check.check().title(),
                    Display.citation(check.citation()),
                    Display.status(check)));
        out.line("      " + Printer.text(working.formula()));
        out.line(
            "      "
                + Printer.text(working.substituted())
                + (check.utilisation().isPresent()
                    ? "   utilisation " + Display.utilisation(check)
                    : ""));
      }
    }
  }

  private void value(Value value) {
    Definition definition = value.definition();
    Working working = value.working();
    if (definition == null || working == null) {
      return;
    }
    out.line("");
    String clause =
        definition.citation().clause().isEmpty()
            ? ""
            : "  [" + Display.citation(definition.citation()) + "]";
    out.line(
        "    "
            + value.symbol().meaning().text()
            + clause
            + (definition.basis() == Definition.Basis.DEFAULT ? "  (default)" : ""));
    String lead = "      " + value.symbol();
    for (Expr step : Steps.of(value)) {
      out.line(lead + " = " + Printer.text(step));
      lead = " ".repeat(lead.length());
    }
    out.line(lead + " = " + value.show());
    working.branches().forEach(branch -> out.wrapped("      > ", branch));
    if (definition.origin() != null) {
      out.wrapped("      > ", Display.origin(definition.origin()));
    }
  }

  private void footer() {
    result.project().forEach((key, value) -> out.wrapped("", key + ": " + value));
    result.notices().forEach(notice -> out.wrapped("Input: ", notice));
    if (!result.overrides().isEmpty()) {
      out.wrapped("Overridden: ", Display.assignments(result.overrides()));
    }
    out.wrapped(
        "",
        Display.counts(result)
            + (result.strict() ? "; strict" : "")
            + ". Annex %s, %s. Clausecheck %s, rules %.19s."
                .formatted(
                    result.annex().id(),
                    result.annex().title(),
                    result.version(),
                    result.rulesFingerprint()));
    out.line(Display.RESPONSIBILITY);
  }
}
