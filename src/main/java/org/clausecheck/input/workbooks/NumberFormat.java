package org.clausecheck.input.workbooks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.values.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's number format, as far as it changes what a number says: a date, a percentage, a
 * scale, and the text around it. Its rounding is never applied.
 */
final class NumberFormat {
  /** The digits that a spreadsheet keeps; more are the noise of binary fractions. */
  private static final int DIGITS = 15;

  private static final int LONGEST = 255;
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final double LAST_DAY = 3e6;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"([^\"]*+)\"?|\\\\(.)|\\[\\$([^\\]-]*+)[^\\]]*+]|\\[[^\\]]*+]|[_*].|general|standard|e[-+]0++|.");
  private static final Pattern CONDITION =
      Pattern.compile("\\[(<>|[<>]=?|=)(-?\\d++(?:\\.\\d++)?)]");
  private static final Pattern CLOCK = Pattern.compile("(?i)[dmyhs]|\\[(?:h++|m++|s++)]");
  private static final Pattern PIECES =
      Pattern.compile("(?iu)(?:pcs?|nos?|nr|legs?|bars?|kom|stk?|stück|szt|ks|шт|[x×])\\.?");

  static final NumberFormat GENERAL = new NumberFormat("");

  private final List<Section> sections = new ArrayList<>(List.of(new Section()));

  /** The format for one range of numbers. */
  private static final class Section {
    private @Nullable DoublePredicate condition;
    private String before = "";
    private String digits = "";
    private String after = "";
    private boolean clock;
    private boolean percent;

    void literal(String text) {
      before += digits.isEmpty() ? text : "";
      after += digits.isEmpty() ? "" : text;
    }

    /** Each comma after the last digit divides by a thousand. */
    int thousands() {
      return digits.length() - StringUtils.stripEnd(digits, ",").length();
    }

    boolean isDate() {
      return clock && !digits.matches("[0#?G].*");
    }
  }

  NumberFormat(String code) {
    Matcher token = TOKEN.matcher(StringUtils.left(code, LONGEST));
    while (token.find()) {
      take(token, sections.get(sections.size() - 1));
    }
  }

  /** One of the formats that a workbook names by its number alone. */
  static NumberFormat builtIn(int id) {
    if (id == 9 || id == 10) {
      return new NumberFormat("0%");
    }
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    return date ? new NumberFormat("d") : id == 2 ? new NumberFormat("0.00") : GENERAL;
  }

  private void take(Matcher token, Section section) {
    String text = token.group();
    String quoted = ObjectUtils.firstNonNull(token.group(1), token.group(2), token.group(3));
    Matcher condition = CONDITION.matcher(text);
    if (quoted != null) {
      section.literal(quoted);
    } else if (text.equals(";")) {
      sections.add(new Section());
    } else if (condition.matches()) {
      String test = condition.group(1);
      double bound = Double.parseDouble(condition.group(2));
      section.condition = value -> test.contains(value < bound ? "<" : value > bound ? ">" : "=");
    } else if (text.matches("(?i)general|standard|@")) {
      section.digits += "G";
    } else if (text.matches("[0#?.,]")) {
      section.digits += section.clock && section.digits.isEmpty() ? "." : text;
      // What stands between digits, as in a fraction, is not text after the number.
      section.after =
          text.matches("[.,]") || !section.after.matches("[\\h/'’]*") ? section.after : "";
    } else if (text.length() == 1 || CLOCK.matcher(text).matches()) {
      section.clock |= CLOCK.matcher(text).matches();
      section.percent |= text.equals("%");
      section.literal(text);
    }
  }

  private Section section(double value) {
    if (sections.get(0).condition == null) {
      return sections.get(value < 0 && sections.size() > 1 ? 1 : 0);
    }
    return sections.stream()
        .filter(section -> section.condition == null || section.condition.test(value))
        .findFirst()
        .orElse(sections.get(0));
  }

  Cell show(double value, boolean isSum) {
    if (this == GENERAL) {
      String digits = Numbers.significant(value, DIGITS);
      return new Cell.Numeric(digits, digits, digits, isSum);
    }
    Section section = section(value);
    if (section.isDate() || sections.get(0).isDate()) {
      return Cell.Refused.date(
          DAY_ZERO.plusDays((long) Math.max(0, Math.min(value, LAST_DAY))).toString());
    }
    String stored = Numbers.significant(value, DIGITS);
    double scaled = value * (section.percent ? 100 : 1) / Math.pow(1000, section.thousands());
    if (!Double.isFinite(scaled)) {
      return Cell.Refused.error("#NUM!");
    }
    String digits = Numbers.significant(scaled, DIGITS);
    String before = Words.trim(section.before.replaceAll(value < 0 ? "[-−–(]" : "[+(]", ""));
    String after =
        Words.trim(section.after.replaceAll(value < 0 ? "[-−–()\\[\\]]" : "[()\\[\\]]", ""));
    String unit = after.isEmpty() && isUnit(before) ? before : after;
    String shown =
        (before.isEmpty() ? "" : section.before)
            + padded(digits, section)
            + (after.isEmpty() ? "" : section.after);
    if ((section.thousands() > 0 && !isUnit(unit)) || (value > 0 && before.matches("[-−–]"))) {
      return new Cell.Refused(
          Words.trim(shown), "is stored as " + stored + "; give the cell a plain number format");
    }
    boolean wordy =
        before.matches(".*\\d.*")
            || !(unit.isEmpty() || isUnit(unit) || PIECES.matcher(unit).matches());
    return new Cell.Numeric(
        stored,
        Words.trim(shown),
        wordy
            ? Words.trim(before + digits + section.after)
            : isUnit(unit) ? digits + " " + unit : digits,
        isSum);
  }

  /** With the zeros that the format shows before and after the digits. */
  private static String padded(String digits, Section section) {
    if (!digits.matches("\\d+(?:\\.\\d+)?")) {
      return digits;
    }
    String whole =
        StringUtils.leftPad(
            StringUtils.substringBefore(digits, '.'),
            StringUtils.countMatches(StringUtils.substringBefore(section.digits, '.'), '0'),
            '0');
    String part =
        StringUtils.rightPad(
            StringUtils.substringAfter(digits, '.'),
            StringUtils.countMatches(StringUtils.substringAfter(section.digits, '.'), '0'),
            '0');
    return part.isEmpty() ? whole : whole + "." + part;
  }

  private static boolean isUnit(String text) {
    return !text.isEmpty() && Quantities.isUnit(text);
  }
}
