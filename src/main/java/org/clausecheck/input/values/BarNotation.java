package org.clausecheck.input.values;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.document.Words;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Unit;

/** Reads bars as they are written on drawings: 4Ø20, 2Ø20+2Ø16, Ø8/250. */
public final class BarNotation {
  // Ř is what a Western Ø becomes in a Central European code page; f and Æ show as φ and ∅ in the
  // Symbol font.
  private static final String DIAMETER =
      "(?:U?[RG]?\\h*+(?:[Ø⌀∅φϕфŘÆ#]|fi|phi|dia|f)|HA|U?[HTBYRD])\\h*+(\\d{1,2}+(?:[.,]\\d)?+)(?:\\h*+mm)?+";
  private static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
  private static final Pattern COUNTED =
      Pattern.compile("(\\d{1,4}+)\\h*+[x×]?+\\h*+" + DIAMETER, ANY_CASE);
  private static final Pattern SPACED =
      Pattern.compile(
          DIAMETER
              + "\\h*+(?:[/@–—−‐‑-]|c/c|cc|at|co|na|à|á|на|шаг|ш\\.|(?:,\\h*+)?(?:esp\\.?|[aesc])\\h*+=?)"
              + "\\h*+(\\d[\\d.,]*+)\\h*+(mm|cm|m)?+\\h*+(?:c/c|cc|crs|ctrs)?",
          ANY_CASE);
  private static final Pattern ANY_BAR = Pattern.compile(DIAMETER, ANY_CASE);
  private static final Pattern LIKE_BARS =
      Pattern.compile("\\d{1,4}+\\h*+[^\\d\\h.,'’]{1,4}+\\h*+\\d\\d");
  private static final Range DIAMETERS = new Range(3, 50, false);
  private static final Range SPACINGS = new Range(25, 2000, false);
  private static final double CENTIMETRES_UP_TO = 40;
  private static final double MILLIMETRES_FROM = 70;

  private BarNotation() {}

  /** So many bars, perhaps of several diameters. */
  public record Counted(double area, int count, double largest, double smallest) {}

  /**
   * Bars of one diameter at a spacing.
   *
   * @param inCentimetres whether the spacing had no unit and was taken as centimetres
   */
  public record Spaced(double diameter, double spacing, boolean inCentimetres) {}

  /** Whether the text speaks of bars, in any notation, and not of an area. */
  static boolean isBars(String text) {
    return !Quantities.isQuantity(text)
        && (ANY_BAR.matcher(text).find() || LIKE_BARS.matcher(text).lookingAt());
  }

  public static boolean isSpaced(String text) {
    return SPACED.matcher(text).matches();
  }

  public static Counted counted(String text) {
    Counted bars = new Counted(0, 0, 0, Double.POSITIVE_INFINITY);
    for (String term : text.split("\\+", -1)) {
      Matcher parts = COUNTED.matcher(Words.trim(term));
      if (!parts.matches() || Integer.parseInt(parts.group(1)) == 0) {
        throw new BadValue(
            Words.quote(text)
                + " is neither an area nor a number of bars, such as 4Ø20 or 2Ø20+2Ø16");
      }
      int count = Integer.parseInt(parts.group(1));
      double diameter = diameter(parts.group(2));
      bars =
          new Counted(
              bars.area() + count * Math.PI * diameter * diameter / 4,
              bars.count() + count,
              Math.max(bars.largest(), diameter),
              Math.min(bars.smallest(), diameter));
    }
    return bars;
  }

  public static Spaced spaced(String text) {
    Matcher parts = SPACED.matcher(text);
    if (!parts.matches()) {
      throw new BadValue(
          Words.quote(text)
              + " is not a bar at a spacing, such as Ø8/250"
              + (text.matches("\\d.*") && isBars(text)
                  ? "; a number of legs has a field of its own"
                  : ""));
    }
    boolean bare = parts.group(3) == null;
    double spacing =
        Quantities.read(Typed.plain(parts.group(2) + (bare ? "" : parts.group(3))), Unit.MM);
    if (bare && spacing > CENTIMETRES_UP_TO && spacing < MILLIMETRES_FROM) {
      throw new BadValue(
          "the spacing in %s could be millimetres or centimetres; write %s mm or %2$s cm"
              .formatted(Words.quote(text), parts.group(2)));
    }
    boolean inCentimetres = bare && spacing <= CENTIMETRES_UP_TO;
    return new Spaced(
        diameter(parts.group(1)),
        within(SPACINGS, "spacing", inCentimetres ? 10 * spacing : spacing),
        inCentimetres);
  }

  private static double diameter(String text) {
    return within(DIAMETERS, "bar diameter", Double.parseDouble(text.replace(',', '.')));
  }

  private static double within(Range range, String what, double length) {
    if (!range.contains(length)) {
      throw new BadValue(
          "a %s of %s is outside the range of %s"
              .formatted(what, Unit.MM.show(length), range.show(Unit.MM)));
    }
    return length;
  }
}
