package org.clausecheck.report.figures;

import java.util.List;
import org.clausecheck.report.view.ComparisonView;
import org.clausecheck.report.view.Markup;

/** Each member's utilisation under one annex against that under another. */
public final class ComparisonFigure {
  private static final double MOST = 2;

  private ComparisonFigure() {}

  public static Markup of(ComparisonView view) {
    List<ComparisonView.Dot> dots = view.dots();
    double end =
        Math.min(
            1.1
                * dots.stream()
                    .mapToDouble(dot -> Math.max(dot.before(), dot.after()))
                    .reduce(1, Math::max),
            MOST);
    Svg svg =
        new Svg(0, 0, end, end, false)
            .axes("under " + view.first(), "under " + view.second(), 0, 0, end, end)
            .line("thin", 0, 0, end, end)
            .line("demand", 0, 1, end, 1)
            .line("demand", 1, 0, 1, end);
    dots.forEach(
        dot -> svg.circle("bar", Math.min(dot.before(), end), Math.min(dot.after(), end), 0));
    return svg.figure(
        "Utilisation of each member that has one under both. Above the diagonal it has grown; beyond 2 it is drawn at the edge.");
  }
}
