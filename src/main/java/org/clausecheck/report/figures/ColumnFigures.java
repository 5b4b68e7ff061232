package org.clausecheck.report.figures;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.formula.Numbers;
import org.clausecheck.geometry.Point;
import org.clausecheck.report.view.Markup;
import org.clausecheck.result.CaseResult;
import org.clausecheck.tables.Unit;

/** A column's section, and its interaction diagram. */
public final class ColumnFigures {
  private static final int SAMPLES = 32;

  private ColumnFigures() {}

  /** The points are the load cases: each one's resultant moment and axial force. */
  public static Stream<Markup> of(CaseResult worked, List<Point> cases) {
    return Stream.of(section(worked), diagram(worked, cases));
  }

  private static Markup section(CaseResult worked) {
    boolean round = worked.number("D") > 0;
    double across = worked.number(round ? "D" : "b") / 2;
    double up = worked.number(round ? "D" : "h") / 2;
    double link = worked.number("cover") + worked.number("links.phi") / 2;
    double bar = worked.number("bars.phi") / 2;
    double inset = worked.number("torsion.a");
    Svg svg = new Svg(-across, -up, across, up, true);
    if (round) {
      svg.circle("concrete", 0, 0, up)
          .circle("steel", 0, 0, up - link)
          .width("D " + Numbers.plain(2 * up), -up, up, -up, -12);
      int count = (int) worked.number("bars.n");
      for (int i = 0; i < count; i++) {
        svg.circle(
            "bar",
            (up - inset) * Math.sin(2 * Math.PI * i / count),
            (up - inset) * Math.cos(2 * Math.PI * i / count),
            bar);
      }
    } else {
      svg.box("concrete", -across, -up, across, up)
          .box("steel", link - across, link - up, across - link, up - link)
          .width("b " + Numbers.plain(2 * across), -across, across, -up, -12)
          .height("h " + Numbers.plain(2 * up), -up, up, across, 12);
      spread(worked.number("legs", 2), across - link)
          .forEach(x -> svg.line("steel", x, link - up, x, up - link));
      spread(worked.number("legs_minor", 2), up - link)
          .forEach(y -> svg.line("steel", link - across, y, across - link, y));
      spread(worked.number("bars_b", 2), across - inset)
          .forEach(x -> svg.circle("bar", x, up - inset, bar).circle("bar", x, inset - up, bar));
      spread(worked.number("bars_h", 2), up - inset)
          .forEach(
              y -> svg.circle("bar", across - inset, y, bar).circle("bar", inset - across, y, bar));
    }
    return svg.figure("Section in mm. Bars and legs are drawn evenly spaced, as they were taken.");
  }

  private static DoubleStream spread(double count, double reach) {
    return IntStream.range(0, (int) count).mapToDouble(i -> reach * (2 * i / (count - 1) - 1));
  }

  private static Markup diagram(CaseResult worked, List<Point> cases) {
    Point here = new Point(worked.number("M_resultant"), worked.number("N_Ed"));
    double least = -worked.number("A_s") * worked.number("f_yd");
    double most = worked.number("N_Rd");
    List<Point> curve =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(i -> least + (most - least) * i / SAMPLES)
            .mapToObj(force -> new Point(worked.probe().at("M_Rd", "N_bend", force), force))
            .filter(point -> Double.isFinite(point.x()))
            .toList();
    List<Point> all = Stream.of(curve, cases, List.of(here)).flatMap(List::stream).toList();
    double right = 1.1 * all.stream().mapToDouble(Point::x).max().orElseThrow() / Unit.KNM.size();
    double bottom = 1.05 * all.stream().mapToDouble(Point::y).min().orElseThrow() / Unit.KN.size();
    double top = 1.1 * all.stream().mapToDouble(Point::y).max().orElseThrow() / Unit.KN.size();
    Svg svg =
        new Svg(0, bottom, right, top, false)
            .axes("resultant moment in kNm", "kN", 0, bottom, right, top)
            .line(
                "first",
                curve.stream()
                    .flatMapToDouble(
                        point ->
                            DoubleStream.of(
                                point.x() / Unit.KNM.size(), point.y() / Unit.KN.size()))
                    .toArray())
            .line(
                "demand",
                0,
                here.y() / Unit.KN.size(),
                here.x() / Unit.KNM.size(),
                here.y() / Unit.KN.size());
    Stream.concat(cases.stream(), Stream.of(here))
        .forEach(
            point -> svg.circle("bar", point.x() / Unit.KNM.size(), point.y() / Unit.KN.size(), 0));
    return svg.legend("first", "resistance", "demand", "this case")
        .figure(
            "Interaction diagram in the direction of this case's moment. The dots are the load cases, with second-order moments; each is checked in its own direction.");
  }
}
