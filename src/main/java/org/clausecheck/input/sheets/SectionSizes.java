package org.clausecheck.input.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clausecheck.formula.Numbers;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.values.BadValue;
import org.clausecheck.input.values.Decimals;
import org.clausecheck.input.values.Quantities;
import org.clausecheck.input.values.Typed;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.Unit;

/**
 * The section names and sizes that an export has beside its forces. They are sought only when first
 * asked for.
 */
final class SectionSizes {
  private final Map<Worksheet, List<Row>> sheets;
  private final Map<ForceLayout.Sizes, Map<String, Map<String, String>>> tables = new HashMap<>();

  /** Takes the sheets that hold neither members nor forces, each with its first rows. */
  SectionSizes(Map<Worksheet, List<Row>> sheets) {
    this.sheets = sheets;
  }

  /** A member's section and its sizes in mm, as far as they are found. */
  synchronized Map<String, String> of(String member, ForceLayout layout) {
    Map<String, String> found = new LinkedHashMap<>();
    for (ForceLayout.Sizes sizes : layout.sizes()) {
      String key = sizes.ofSection() ? found.getOrDefault(MemberTable.SECTION, "") : member;
      found.putAll(
          tables.computeIfAbsent(sizes, one -> read(one, layout)).getOrDefault(key, Map.of()));
    }
    return found;
  }

  private Map<String, Map<String, String>> read(ForceLayout.Sizes sizes, ForceLayout layout) {
    Map<String, Map<String, String>> rows = new HashMap<>();
    sheets.forEach(
        (sheet, top) -> {
          for (int i = 0; i < top.size(); i++) {
            Row units = Heading.unitsBelow(top, i);
            List<Heading> headings = Heading.of(top.get(i), units);
            RowKeys keys = new RowKeys(layout, headings);
            if (keys.canSpell(sizes.key())
                && sizes.columns().values().stream()
                    .allMatch(name -> Heading.find(headings, name) >= 0)) {
              long header = (units == null ? top.get(i) : units).number();
              Function<Row, String> key = keys.speller(sizes.key());
              Set<Integer> numeric =
                  headings.stream()
                      .filter(heading -> !heading.unit().isEmpty())
                      .map(Heading::column)
                      .collect(Collectors.toSet());
              Supplier<Decimals> decimals = sheet.decimals(header + 1, numeric::contains);
              sheet.read(
                  row -> {
                    if (row.number() > header && !key.apply(row).isEmpty()) {
                      rows.put(key.apply(row), fields(sizes, headings, row, decimals));
                    }
                    return true;
                  });
              return;
            }
          }
        });
    return rows;
  }

  private static Map<String, String> fields(
      ForceLayout.Sizes sizes, List<Heading> headings, Row row, Supplier<Decimals> decimals) {
    Map<String, String> fields = new HashMap<>();
    sizes
        .columns()
        .forEach(
            (field, name) -> {
              Heading heading = headings.get(Heading.find(headings, name));
              Cell cell = row.at(heading.column());
              fields.put(
                  field,
                  field.equals(MemberTable.SECTION)
                      ? cell.name()
                      : heading.unit().isEmpty()
                          ? ""
                          : millimetres(cell.typed(heading.unit(), decimals)));
            });
    fields.values().removeIf(String::isEmpty);
    return fields;
  }

  /** A size with no unit, or that is no number, is left for the user to fill in. */
  private static String millimetres(Typed typed) {
    try {
      return Numbers.plain(Math.rint(Quantities.read(typed, Unit.MM)));
    } catch (BadValue unreadable) {
      return "";
    }
  }
}
