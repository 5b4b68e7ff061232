package org.clausecheck.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clausecheck.geometry.Point;
import org.clausecheck.report.view.Markup;
import org.clausecheck.tables.Unit;

/** Shear and moment along a beam, against the resistance of each zone. */
public final class StationFigures {
  private static final double METRE = 1000;

  private StationFigures() {}

  public static List<Markup> of(Map<String, List<Point>> plots) {
    List<Markup> figures = new ArrayList<>();
    if (plots.containsKey("shear")) {
      figures.add(
          draw(plots, Unit.KN.size(), "kN", "shear")
              .figure(
                  "The greatest shear at each station, against the resistance to it alone, at the angle that suits links and struts. A check may take a steeper one, to spare the chords."));
    }
    if (plots.containsKey("sagging")) {
      figures.add(
          draw(plots, Unit.KNM.size(), "kNm", "sagging", "hogging")
              .figure(
                  "The greatest moments, sagging upwards"
                      + (plots.containsKey("shear")
                          ? ", against the resistance about the major axis."
                          : ".")));
    }
    return figures;
  }

  private static Svg draw(
      Map<String, List<Point>> plots, double size, String unit, String... forces) {
    List<Point> all =
        Arrays.stream(forces)
            .flatMap(force -> Stream.of(force, force + " resistance"))
            .flatMap(name -> plots.getOrDefault(name, List.of()).stream())
            .toList();
    double length = all.stream().mapToDouble(Point::x).max().orElseThrow() / METRE;
    double bottom =
        1.1 * Math.min(all.stream().mapToDouble(Point::y).min().orElseThrow(), 0) / size;
    double top = 1.1 * Math.max(all.stream().mapToDouble(Point::y).max().orElseThrow() / size, 1);
    Svg svg =
        new Svg(0, bottom, length, top, false).axes("position in m", unit, 0, bottom, length, top);
    for (String force : forces) {
      svg.line("first", line(plots.getOrDefault(force + " resistance", List.of()), size))
          .line("demand", line(plots.getOrDefault(force, List.of()), size));
    }
    return plots.containsKey("shear") ? svg.legend("first", "resistance", "demand", "demand") : svg;
  }

  private static double[] line(List<Point> points, double size) {
    return points.stream()
        .flatMapToDouble(point -> DoubleStream.of(point.x() / METRE, point.y() / size))
        .toArray();
  }
}
