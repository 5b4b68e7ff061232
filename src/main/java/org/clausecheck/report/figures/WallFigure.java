package org.clausecheck.report.figures;

import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.formula.Numbers;
import org.clausecheck.report.view.Markup;
import org.clausecheck.result.CaseResult;

/** The elevation of a wall, with its compressed length, ties and openings. */
public final class WallFigure {
  private WallFigure() {}

  public static Stream<Markup> of(CaseResult worked) {
    double length = worked.number("l");
    double height = worked.number("h", length / 2);
    double compressed = worked.number("l_c", 0);
    double tie = worked.number("ties.h", 0);
    double end =
        worked.number("M_Ed") == 0 || compressed + 2 * tie == length
            ? (length + compressed) / 2
            : length;
    Svg svg =
        new Svg(0, 0, length, height, true)
            .box("masonry", 0, 0, length, height)
            .box("compressed", end - compressed, 0, end, height / 12);
    List<Double> placed = worked.items("ties.positions");
    if (tie > 0) {
      (placed.isEmpty() ? List.of(tie / 2, length - tie / 2) : placed)
          .forEach(x -> svg.box("tie", x - tie / 2, 0, x + tie / 2, height));
    }
    for (int i = 0; i < worked.items("openings.x").size(); i++) {
      double left = worked.items("openings.x").get(i);
      double high = Math.min(worked.items("openings.height").get(i), height);
      svg.box(
          "opening",
          left,
          (height - high) / 2,
          left + worked.items("openings.width").get(i),
          (height + high) / 2);
    }
    worked.items("junctions").forEach(x -> svg.line("second", x, 0, x, height));
    svg.width("l " + Numbers.plain(length), 0, length, height, 12)
        .width("l_c " + Numbers.significant(compressed, 4), end - compressed, end, 0, -12);
    boolean hasHeight = worked.values().containsKey("h");
    if (hasHeight) {
      svg.height("h " + Numbers.plain(height), 0, height, 0, -12);
    }
    return Stream.of(
        svg.figure(
            "Elevation in mm, with the compressed length l_c."
                + (hasHeight ? "" : " The height was not given.")));
  }
}
