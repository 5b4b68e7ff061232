package org.clausecheck.report.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.geometry.Perimeter;
import org.clausecheck.geometry.Point;
import org.clausecheck.report.view.Markup;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.Probe;
import org.clausecheck.tables.Unit;

/** The plan of a slab at a column, with the very perimeters that were measured. */
public final class PunchingFigure {
  private final CaseResult worked;
  private final Map<String, Perimeter> perimeters = new LinkedHashMap<>();
  private final List<Point> legs = new ArrayList<>();

  private PunchingFigure(CaseResult worked) {
    this.worked = worked;
  }

  public static Stream<Markup> of(CaseResult worked) {
    return worked
        .probe()
        .shape("u_1")
        .map(basic -> new PunchingFigure(worked).draw(basic))
        .stream();
  }

  private Markup draw(Perimeter basic) {
    Probe probe = worked.probe();
    perimeters.put("first", basic);
    probe
        .shape("u_out_ef")
        .or(
            () ->
                probe.shapeAt(
                    "u",
                    "a",
                    worked.number("a_out") > 50 * worked.number("d")
                        ? Double.NaN
                        : worked.number("a_out")))
        .ifPresent(outer -> perimeters.put("demand", outer));
    probe
        .shape("u_crit")
        .or(() -> worked.values().containsKey("v_Ed_H") ? probe.shape("u_H") : Optional.empty())
        .ifPresent(inner -> perimeters.put("second", inner));
    for (int i = 1;
        i <= worked.number("reinforcement.perimeters", worked.items("reinforcement.legs").size());
        i++) {
      placeLegs(probe.at("a_i", "i", i), (int) probe.at("legs_i", "i", i));
    }
    List<Point> extent = new ArrayList<>(legs);
    perimeters
        .values()
        .forEach(
            perimeter ->
                perimeter
                    .pieces()
                    .forEach(piece -> extent.addAll(List.of(piece.at(0), piece.at(1)))));
    List<double[]> openings = openings();
    openings.forEach(
        box -> extent.addAll(List.of(new Point(box[0], box[1]), new Point(box[2], box[3]))));
    var xs = extent.stream().mapToDouble(Point::x).summaryStatistics();
    var ys = extent.stream().mapToDouble(Point::y).summaryStatistics();
    double pad = 0.1 * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    String position = requireNonNull(worked.values().get("position")).show();
    double left = position.equals("interior") ? xs.getMin() - pad : -probe.at("reach_1", "i", 1);
    double bottom = position.equals("corner") ? -probe.at("reach_2", "i", 1) : ys.getMin() - pad;
    double right = xs.getMax() + pad;
    double top = ys.getMax() + pad;
    Svg svg =
        new Svg(left + pad, bottom + pad, right - pad, top - pad, true)
            .box("slab", left, bottom, right, top);
    if (!position.equals("interior")) {
      svg.line("edge", left, top, left, bottom, position.equals("corner") ? right : left, bottom);
    }
    outline(svg, "thin", "head.");
    outline(svg, "tie", "");
    openings.forEach(
        box ->
            svg.box("opening", box[0], box[1], box[2], box[3])
                .line("thin", box)
                .line("thin", box[0], box[3], box[2], box[1]));
    perimeters.forEach(svg::perimeter);
    legs.forEach(
        leg -> svg.circle("bar", leg.x(), leg.y(), worked.number("reinforcement.phi") / 2));
    Map<String, String> names =
        Map.of(
            "first",
            "u_1",
            "demand",
            "u_out",
            "second",
            worked.values().containsKey("u_crit") ? "u_crit" : "u_H");
    return svg.legend(
            perimeters.keySet().stream()
                .flatMap(style -> Stream.of(style, names.get(style)))
                .toArray(String[]::new))
        .figure(
            "Plan, with u_1 = "
                + Unit.MM.show(basic.length(), 4)
                + (legs.isEmpty() ? "." : ". The legs are drawn evenly spread."));
  }

  private void outline(Svg svg, String style, String prefix) {
    double diameter = worked.number(prefix + "D");
    double x = worked.number(prefix + "c_1") / 2;
    double y = worked.number(prefix + "c_2") / 2;
    if (!Double.isNaN(diameter)) {
      svg.circle(style, 0, 0, diameter / 2);
    } else if (!Double.isNaN(x)) {
      svg.box(style, -x, -y, x, y);
    }
  }

  private List<double[]> openings() {
    return IntStream.range(0, worked.items("openings.x").size())
        .mapToObj(
            i -> {
              double x = worked.items("openings.x").get(i);
              double y = worked.items("openings.y").get(i);
              double across = worked.items("openings.l_1").get(i) / 2;
              double up = worked.items("openings.l_2").get(i) / 2;
              return new double[] {x - across, y - up, x + across, y + up};
            })
        .toList();
  }

  private void placeLegs(double distance, int count) {
    double arm = worked.number("reinforcement.arm");
    if (Double.isNaN(arm)) {
      worked
          .probe()
          .shapeAt("u", "a", distance)
          .ifPresent(
              path ->
                  IntStream.range(0, count)
                      .forEach(i -> path.at((i + 0.5) / count).ifPresent(legs::add)));
      return;
    }
    int perArm = Math.max(count / 4, 1);
    double x = worked.number("core_1") / 2 + worked.number("r_0") + distance;
    double y = worked.number("core_2") / 2 + worked.number("r_0") + distance;
    IntStream.range(0, perArm)
        .mapToDouble(i -> perArm == 1 ? 0 : arm * ((double) i / (perArm - 1) - 0.5))
        .forEach(
            across ->
                legs.addAll(
                    List.of(
                        new Point(x, across),
                        new Point(-x, across),
                        new Point(across, y),
                        new Point(across, -y))));
  }
}
