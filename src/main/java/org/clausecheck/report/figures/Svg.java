package org.clausecheck.report.figures;

import java.util.stream.DoubleStream;
import org.clausecheck.formula.Numbers;
import org.clausecheck.geometry.Perimeter;
import org.clausecheck.geometry.Piece;
import org.clausecheck.report.view.Markup;

/**
 * A drawing in the units of the thing drawn, with y upwards. Its look comes from the report's style
 * sheet.
 */
public final class Svg {
  private static final double WIDTH = 420;
  private static final double HEIGHT = 290;
  private static final double MARGIN = 44;

  private final Markup marks = new Markup();
  private final double scaleX;
  private final double scaleY;
  private final double centreX;
  private final double centreY;

  /** A drawing of this region: to one scale, or else stretched to fill the frame. */
  public Svg(double left, double bottom, double right, double top, boolean toScale) {
    double across = (WIDTH - 2 * MARGIN) / Math.max(right - left, 1e-9);
    double up = (HEIGHT - 2 * MARGIN) / Math.max(top - bottom, 1e-9);
    this.scaleX = toScale ? Math.min(across, up) : across;
    this.scaleY = toScale ? Math.min(across, up) : up;
    this.centreX = (left + right) / 2;
    this.centreY = (bottom + top) / 2;
  }

  /** A path through points given as x, y, x, y. Points that are not known are left out. */
  public Svg line(String style, double... points) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < points.length; i += 2) {
      if (Double.isFinite(points[i] + points[i + 1])) {
        path.append(path.isEmpty() ? 'M' : 'L')
            .append(x(points[i]))
            .append(' ')
            .append(y(points[i + 1]));
      }
    }
    marks.add("<path class=\"{}\" d=\"{}\"/>", style, path);
    return this;
  }

  Svg box(String style, double left, double bottom, double right, double top) {
    return line(style, left, bottom, right, bottom, right, top, left, top, left, bottom);
  }

  /** A circle, which is never drawn too small to see. */
  public Svg circle(String style, double x, double y, double radius) {
    marks.add(
        "<circle class=\"{}\" cx=\"{}\" cy=\"{}\" r=\"{}\"/>",
        style,
        x(x),
        y(y),
        pixels(Math.max(radius * scaleX, 1.8)));
    return this;
  }

  Svg perimeter(String style, Perimeter perimeter) {
    StringBuilder path = new StringBuilder();
    for (Piece piece : perimeter.pieces()) {
      path.append('M')
          .append(x(piece.at(0).x()))
          .append(' ')
          .append(y(piece.at(0).y()))
          .append(
              piece instanceof Piece.Arc arc
                  ? "A%1$s %1$s 0 0 0 ".formatted(pixels(arc.radius() * scaleX))
                  : "L")
          .append(x(piece.at(1).x()))
          .append(' ')
          .append(y(piece.at(1).y()));
    }
    marks.add("<path class=\"{}\" d=\"{}\"/>", style, path);
    return this;
  }

  /** A label at a point, moved by so many pixels; it extends away from the point. */
  Svg text(String text, double x, double y, double right, double up) {
    marks.add(
        "<text x=\"{}\" y=\"{}\" text-anchor=\"{}\">{}</text>",
        x(x + right / scaleX),
        y(y + (up - 4) / scaleY),
        right > 0 ? "start" : right < 0 ? "end" : "middle",
        text);
    return this;
  }

  /** A horizontal dimension, so many pixels above or below a level. */
  Svg width(String text, double from, double to, double y, double up) {
    double level = y + up / scaleY;
    double tick = 3 / scaleY;
    return line(
            "thin",
            from,
            level - tick,
            from,
            level + tick,
            from,
            level,
            to,
            level,
            to,
            level + tick,
            to,
            level - tick)
        .text(text, (from + to) / 2, level, 0, Math.signum(up) * 9);
  }

  /** A vertical dimension, so many pixels to the right or left of a line. */
  Svg height(String text, double from, double to, double x, double right) {
    double side = x + right / scaleX;
    double tick = 3 / scaleX;
    marks.add(
        "<text transform=\"translate({} {}) rotate(-90)\" text-anchor=\"middle\">{}</text>",
        x(side + (right > 0 ? 13 : -5) / scaleX),
        y((from + to) / 2),
        text);
    return line(
        "thin",
        side - tick,
        from,
        side + tick,
        from,
        side,
        from,
        side,
        to,
        side + tick,
        to,
        side - tick,
        to);
  }

  /** Axes along the bottom and the left of a region, with round numbers. */
  public Svg axes(String across, String up, double left, double bottom, double right, double top) {
    ticks(left, right)
        .forEach(x -> line("grid", x, bottom, x, top).text(Numbers.plain(x), x, bottom, 0, -11));
    ticks(bottom, top)
        .forEach(y -> line("grid", left, y, right, y).text(Numbers.plain(y), left, y, -5, 0));
    return line("thin", left, top, left, bottom, right, bottom)
        .text(across, (left + right) / 2, bottom, 0, -28)
        .text(up, left, top, 0, 16);
  }

  /** Names line styles along the top, given as style, name, style, name. */
  Svg legend(String... entries) {
    double at = WIDTH;
    for (int i = entries.length - 2; i >= 0; i -= 2) {
      at -= 34 + 5.9 * entries[i + 1].length();
      marks.add(
          "<path class=\"{}\" d=\"M{} 9h20\"/><text x=\"{}\" y=\"13\">{}</text>",
          entries[i],
          pixels(at),
          pixels(at + 24),
          entries[i + 1]);
    }
    return this;
  }

  public Markup figure(String caption) {
    return Markup.of(
        "<figure><svg class=\"drawing\" viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"{}\">{}</svg><figcaption>{}</figcaption></figure>",
        (int) WIDTH,
        (int) HEIGHT,
        caption,
        marks,
        caption);
  }

  private static DoubleStream ticks(double from, double to) {
    double power = Math.pow(10, Math.floor(Math.log10(Math.max(to - from, 1e-9) / 7)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(size -> (to - from) / size <= 7)
            .findFirst()
            .orElse(power);
    return DoubleStream.iterate(
            Math.ceil(from / step - 1e-9), i -> i * step <= to + 1e-9, i -> i + 1)
        .limit(10)
        .map(i -> i * step);
  }

  private String x(double x) {
    return pixels(WIDTH / 2 + (x - centreX) * scaleX);
  }

  private String y(double y) {
    return pixels(HEIGHT / 2 - (y - centreY) * scaleY);
  }

  private static String pixels(double pixels) {
    return String.valueOf(Math.round(pixels * 10) / 10.0);
  }
}
