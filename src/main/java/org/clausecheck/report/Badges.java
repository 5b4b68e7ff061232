package org.clausecheck.report;

import java.util.List;
import java.util.Map;
import org.clausecheck.document.Words;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Verdict;
import org.jspecify.annotations.Nullable;

/** Statuses and utilisations in HTML. Each has words or a shape, so none rests on colour alone. */
final class Badges {
  private static final Map<String, String> MARKS =
      Map.of(
          "pass",
          "✓",
          "fail",
          "✗",
          "invalid",
          "!",
          "incomplete",
          "?",
          "not-checked",
          "?",
          "not-applicable",
          "–");
  private static final double BAR_AT_LIMIT = 60;
  private static final double BAR_WIDTH = 84;

  private Badges() {}

  static Html of(Enum<?> status) {
    return Html.of(
        "<span class=\"badge {}\"><span aria-hidden=\"true\">{}</span> {}</span>",
        Words.spelling(status),
        MARKS.getOrDefault(Words.spelling(status), ""),
        Display.words(status));
  }

  /** A verdict, with the clauses to which it is confined. */
  static Html of(Verdict verdict, List<String> scope) {
    return scope.isEmpty()
        ? of(verdict)
        : Html.of("<span>{}<b>{}</b></span>", of(verdict), Display.within(scope));
  }

  /** The utilisation, with a bar against a mark at 1. */
  static Html utilisation(@Nullable CheckResult check) {
    if (check == null || check.utilisation().isEmpty()) {
      return Html.of(check != null && check.comparison() != null ? "no capacity" : "");
    }
    return Html.of(
        "<span class=\"use {}\">{}<svg viewBox=\"0 0 84 12\" aria-hidden=\"true\"><rect y=\"2\" height=\"8\" width=\"{}\"/><path d=\"M60 0v12\"/></svg></span>",
        Words.spelling(check.status()),
        Display.utilisation(check),
        Math.round(Math.min(check.utilisation().getAsDouble() * BAR_AT_LIMIT, BAR_WIDTH)));
  }
}
