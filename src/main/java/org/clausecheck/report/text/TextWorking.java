package org.clausecheck.report.text;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Working;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.report.working.CaseCalculation;
import org.clausecheck.report.working.Steps;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Definition;

/** A member's working as text: the calculation, or the full trace. */
record TextWorking(Lines out) {
  void calculation(CaseCalculation calculation) {
    out.line("");
    out.line("  Working of case " + calculation.worked().id() + ", with numbers in N and mm");
    out.wrapped(
        "    ",
        calculation.data().stream()
            .map(datum -> (datum.symbol() + " = " + datum.value() + " " + datum.source()).strip())
            .collect(joining("; ")));
    for (CaseCalculation.Part part : calculation.parts()) {
      out.line("");
      out.line("    " + part.check().name());
      for (CaseCalculation.Line line : part.lines()) {
        out.wrapped(
            "      " + line.result().symbol() + " = ",
            Stream.concat(
                        line.steps().stream().map(TextWorking::text),
                        Stream.of(line.result().value()))
                    .collect(joining(" = "))
                + line.asides().stream()
                    .map(
                        aside ->
                            ", "
                                + aside.words()
                                + (aside.subject() == null ? "" : " " + text(aside.subject())))
                    .collect(joining())
                + " "
                + line.result().source());
      }
      out.wrapped(
          "      ",
          Stream.of(
                  part.steps().stream().map(TextWorking::text),
                  Stream.of(
                      part.comparison(),
                      (part.check().utilisation() + " " + part.check().outcome()).strip()))
              .flatMap(texts -> texts)
              .filter(text -> !text.isEmpty())
              .collect(joining(":  ")));
    }
    calculation.sources().forEach(source -> out.wrapped("    ", source));
  }

  private static String text(Expr formula) {
    return Printer.text(formula)
        .replaceAll("\\^2(?![\\d.])", "²")
        .replaceAll("\\^3(?![\\d.])", "³");
  }

  void trace(CaseResult loadCase) {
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
      CheckView shown = new CheckView(check);
      if (working != null) {
        out.line("    %s  [%s]  %s".formatted(shown.title(), shown.citation(), shown.outcome()));
        out.line("      " + Printer.text(working.formula()));
        out.line(
            "      "
                + Printer.text(working.substituted())
                + (check.utilisation().isPresent() ? "   utilisation " + shown.utilisation() : ""));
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
            : "  [" + Phrases.citation(definition.citation()) + "]";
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
      out.wrapped("      > ", Phrases.origin(definition.origin()));
    }
  }
}
