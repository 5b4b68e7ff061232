package org.clausecheck.input.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.document.Words;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.values.Quantities;
import org.jspecify.annotations.Nullable;

/** A column's heading: its name, and the unit that it or the units row gives. */
record Heading(String name, String unit, int column, String loose) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?s)(.*?)\\s*+[\\[(]([^\\[\\]()]*+)[\\])]");
  private static final Set<String> NO_UNIT = Set.of("text", "unitless", "-", "–", "/", "");

  Heading(String name, String unit, int column) {
    this(name, unit, column, loose(name));
  }

  static List<Heading> of(Row header, @Nullable Row units) {
    List<Heading> headings = new ArrayList<>();
    for (int column = 0; column < header.cells().size(); column++) {
      Matcher parts = WITH_UNIT.matcher(header.text(column));
      boolean hasUnit = parts.matches();
      String own = hasUnit ? unit(parts.group(2)) : "";
      String below = units == null ? "" : unit(units.text(column));
      // Two units that differ make one that no field takes, so each value under them is refused.
      String unit =
          own.isEmpty() || below.isEmpty() || own.equals(below)
              ? (own.isEmpty() ? below : own)
              : own + " or " + below;
      headings.add(
          new Heading(hasUnit ? Words.trim(parts.group(1)) : header.text(column), unit, column));
    }
    return headings;
  }

  /** This heading, with its last word taken for its unit if it is one. */
  Heading withBareUnit() {
    int gap = name.lastIndexOf(' ');
    return unit.isEmpty() && gap > 0 && Quantities.isUnit(name.substring(gap + 1))
        ? new Heading(Words.trim(name.substring(0, gap)), name.substring(gap + 1), column)
        : this;
  }

  /** The row under a header, if it holds the units. */
  static @Nullable Row unitsBelow(List<Row> rows, int header) {
    return header + 1 < rows.size() && isUnitsRow(rows.get(header + 1))
        ? rows.get(header + 1)
        : null;
  }

  /** Whether a row holds units and nothing else. */
  static boolean isUnitsRow(Row row) {
    return row.filled().map(Heading::unit).filter(unit -> !unit.isEmpty()).findAny().isPresent()
        && row.filled()
            .map(Heading::unit)
            .allMatch(unit -> unit.isEmpty() || Quantities.isUnit(unit));
  }

  /** Whether this is the column of that name, whatever the case and the spaces. */
  boolean is(String other) {
    return loose.equals(loose(other));
  }

  /** The column of that name, or -1. */
  static int find(List<Heading> headings, String name) {
    String wanted = loose(name);
    return headings.stream()
        .filter(heading -> heading.loose.equals(wanted))
        .mapToInt(Heading::column)
        .findFirst()
        .orElse(-1);
  }

  private static String loose(String name) {
    StringBuilder letters = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char sign = name.charAt(i);
      if (sign != '_'
          && sign != '-'
          && !Character.isWhitespace(sign)
          && !Character.isSpaceChar(sign)) {
        letters.append(Character.toLowerCase(sign));
      }
    }
    return letters.toString();
  }

  private static String unit(String text) {
    String unit = Words.trim(text.replaceAll("^[\\[(]|[\\])]$", ""));
    return NO_UNIT.contains(unit.toLowerCase(Locale.ROOT)) ? "" : unit;
  }
}
