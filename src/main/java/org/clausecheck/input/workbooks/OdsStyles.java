package org.clausecheck.input.workbooks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Limits;

/** The styles of an OpenDocument spreadsheet. Its number styles are spelt as format codes. */
final class OdsStyles {
  private static final int MOST_PARENTS = 20;
  private static final int MOST_DIGITS = 20;

  private final Map<String, Map<String, String>> properties = new HashMap<>();
  private final Map<String, String> codes = new HashMap<>();
  private final Map<String, CellStyle> cells = new HashMap<>();

  /** Takes the element that has just begun, if it is a style. */
  void read(Xml xml) {
    String name = xml.attribute("name");
    if (properties.size() + codes.size() > Limits.STYLES) {
      throw xml.damaged();
    }
    switch (xml.name()) {
      case "style" -> {
        Map<String, String> own = new HashMap<>();
        Consumer<String> keep = key -> own.put(key, xml.attribute(key));
        List.of("parent-style-name", "data-style-name").forEach(keep);
        if (xml.find(xml.depth(), "text-properties")) {
          List.of("text-line-through-style", "text-line-through-type", "text-position")
              .forEach(keep);
        }
        properties.put(name, own);
      }
      case "number-style", "percentage-style", "currency-style" -> codes.put(name, code(xml));
      default -> {}
    }
  }

  private String code(Xml xml) {
    boolean percent = xml.name().startsWith("percentage");
    StringBuilder mapped = new StringBuilder();
    StringBuilder code = new StringBuilder();
    for (int inside = xml.depth();
        xml.next(inside) && mapped.length() + code.length() < Limits.VALUE_CHARACTERS; ) {
      switch (xml.name()) {
        case "number", "scientific-number", "fraction" ->
            code.append('#')
                .append("0".repeat(Math.min(xml.whole("min-integer-digits", 0), MOST_DIGITS)))
                .append('.')
                .append("0".repeat(Math.min(xml.whole("min-decimal-places", 0), MOST_DIGITS)))
                .append(
                    ",".repeat(StringUtils.countMatches(xml.attribute("display-factor"), "000")));
        case "text", "currency-symbol" -> {
          String text = '"' + xml.text().replace("\"", "") + '"';
          code.append(percent ? text.replace("%", "\"%\"") : text);
        }
        case "map" ->
            mapped
                .append(xml.attribute("condition").replace("value()", "[").replace("!=", "<>"))
                .append(']')
                .append(codes.getOrDefault(xml.attribute("apply-style-name"), ""))
                .append(';');
        default -> {}
      }
    }
    return mapped.append(code).toString();
  }

  CellStyle cell(String style) {
    return cells.computeIfAbsent(
        style,
        name -> {
          String code = codes.get(property(name, "data-style-name"));
          return new CellStyle(
              code == null ? NumberFormat.GENERAL : new NumberFormat(code), isStruck(name, false));
        });
  }

  boolean isStruck(String style, boolean otherwise) {
    String line =
        property(style, "text-line-through-style") + property(style, "text-line-through-type");
    return line.isEmpty() ? otherwise : !line.contains("none");
  }

  boolean isRaised(String style) {
    return property(style, "text-position").matches("(?:super|[1-9]).*");
  }

  private String property(String style, String key) {
    Map<String, String> own = properties.get(style);
    for (int i = 0; own != null && i < MOST_PARENTS; i++) {
      if (!own.getOrDefault(key, "").isEmpty()) {
        return own.getOrDefault(key, "");
      }
      own = properties.get(own.getOrDefault("parent-style-name", ""));
    }
    return "";
  }
}
