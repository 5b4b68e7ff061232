package org.clausecheck.report.figures;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.formula.Numbers;
import org.clausecheck.report.view.Markup;
import org.clausecheck.result.CaseResult;
import org.clausecheck.tables.Unit;

/** A beam's section, and its resistance against the strut angle. */
public final class SectionFigures {
  private static final int SAMPLES = 40;

  private SectionFigures() {}

  public static Stream<Markup> of(CaseResult worked) {
    return Stream.concat(
        Stream.of(section(worked)),
        Double.isNaN(worked.number("V_Rd_max")) ? Stream.empty() : Stream.of(strutAngle(worked)));
  }

  private static Markup section(CaseResult worked) {
    double web = worked.number("b_w");
    double d = worked.number("d");
    // A PBAB 87 beam has no overall depth among its inputs.
    double h = worked.number("h", 1.1 * d);
    double flange = worked.number("b_eff", web);
    double underFlange = h - worked.number("h_f", 0);
    boolean hogging =
        worked.number("face", worked.number("M_Ed")) < 0 || worked.number("flange_in_tension") == 1;
    double level = hogging ? d : h - d;
    boolean faces = worked.values().containsKey("A_sl_top");
    String tension =
        faces
            ? (hogging ? "A_sl_top" : "A_sl_bottom")
            : worked.number("A_sl.phi") > 0 ? "A_sl" : "A_s";
    double bar = worked.number(tension + ".phi", 0);
    double link = worked.number("links.phi", 0);
    double cover = worked.number("cover", Math.max(Math.min(h - d - bar / 2 - link, web / 6), 10));
    Svg svg =
        new Svg(-flange / 2, 0, flange / 2, h, true)
            .line(
                "concrete",
                -web / 2,
                0,
                web / 2,
                0,
                web / 2,
                underFlange,
                flange / 2,
                underFlange,
                flange / 2,
                h,
                -flange / 2,
                h,
                -flange / 2,
                underFlange,
                -web / 2,
                underFlange,
                -web / 2,
                0);
    double inner = web / 2 - cover - link / 2;
    if (worked.number("A_sw") > 0) {
      svg.box("steel", -inner, cover + link / 2, inner, h - cover - link / 2);
      int legs = (int) worked.number("legs", 2);
      IntStream.range(1, legs - 1)
          .mapToDouble(leg -> inner * (2.0 * leg / (legs - 1) - 1))
          .forEach(x -> svg.line("steel", x, cover + link / 2, x, h - cover - link / 2));
    }
    bars(svg, worked, tension, inner - link / 2, level);
    String other = faces ? (hogging ? "A_sl_bottom" : "A_sl_top") : "A_s2";
    if (worked.number(other) > 0) {
      bars(svg, worked, other, inner - link / 2, h - level);
    }
    svg.width("b_w " + Numbers.plain(web), -web / 2, web / 2, 0, -12)
        .height("d " + Numbers.plain(d), level, hogging ? 0 : h, flange / 2, 12);
    if (worked.values().containsKey("h")) {
      svg.height("h " + Numbers.plain(h), 0, h, -flange / 2, -12);
    }
    if (flange > web) {
      svg.width("b_eff " + Numbers.plain(flange), -flange / 2, flange / 2, h, 12);
    }
    String steel =
        (faces ? Stream.of("A_sl_top", "A_sl_bottom", "links") : Stream.of("A_sl", "links"))
            .map(worked.values()::get)
            .filter(Objects::nonNull)
            .map(
                value ->
                    ", "
                        + value.symbol()
                        + " "
                        + (value.entered().matches(".*\\p{L}.*") ? value.entered() : value.show()))
            .collect(joining());
    return svg.figure("Section in mm" + steel + ". The bars of a face are drawn in one layer.");
  }

  /** One face's bars between the links, or a line where only their area is known. */
  private static void bars(
      Svg svg, CaseResult worked, String face, double halfWidth, double level) {
    double bar = worked.number(face + ".phi", 0);
    int count =
        (int) worked.number(face + ".n", worked.number("b_w") / worked.number(face + ".spacing"));
    double reach = halfWidth - bar / 2;
    for (int i = 0; i < count; i++) {
      svg.circle("bar", count == 1 ? 0 : reach * (2.0 * i / (count - 1) - 1), level, bar / 2);
    }
    if (count == 0) {
      svg.line("demand", -reach, level, reach, level);
    }
  }

  private static Markup strutAngle(CaseResult worked) {
    double used = worked.number("cot_theta");
    double steepest = worked.number("cot_theta_min");
    double flattest = worked.number("cot_theta_max");
    double from = angle(Math.max(flattest, used)) - 2;
    double to = angle(Math.min(steepest, used)) + 2;
    double[] links = curve(worked, "V_Rd_w", from, to);
    double[] struts = curve(worked, "V_Rd_max", from, to);
    double onLinks = worked.number("V_w") / Unit.KN.size();
    double onStruts = worked.number("V_Ed_w") / Unit.KN.size();
    double top = 1.25 * Math.max(Math.max(onStruts, struts[struts.length - 1]), 1);
    for (int i = 1; i < links.length; i += 2) {
      links[i] = links[i] > top ? Double.NaN : links[i];
    }
    Svg svg =
        new Svg(from, 0, to, top, false)
            .box("barred", from, 0, angle(flattest), top)
            .box("barred", angle(steepest), 0, to, top)
            .axes("strut angle θ in degrees", "kN", from, 0, to, top)
            .line("first", links)
            .line("second", struts)
            .line("demand", from, onLinks, to, onLinks)
            .line("demand", from, onStruts, to, onStruts)
            .line("thin", angle(used), 0, angle(used), top)
            .circle("bar", angle(used), onLinks, 0)
            .text(
                "θ = " + Numbers.significant(angle(used), 3) + "°",
                angle(used),
                top,
                angle(used) < (from + to) / 2 ? 4 : -4,
                -9)
            .legend("first", "links", "second", "struts", "demand", "demand");
    return svg.figure(
        "Resistance to the major-axis shear alone, against the strut angle. Shaded angles are not permitted.");
  }

  private static double[] curve(CaseResult worked, String symbol, double from, double to) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> from + (to - from) * i / SAMPLES)
        .flatMap(
            theta ->
                DoubleStream.of(
                    theta,
                    worked.probe().at(symbol, "cot_theta", 1 / Math.tan(Math.toRadians(theta)))
                        / Unit.KN.size()))
        .toArray();
  }

  private static double angle(double cotangent) {
    return Math.toDegrees(Math.atan2(1, cotangent));
  }
}
