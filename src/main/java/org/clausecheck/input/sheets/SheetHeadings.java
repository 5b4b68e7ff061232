package org.clausecheck.input.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.CsvSheet;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.values.Quantities;
import org.clausecheck.input.workbooks.Workbooks;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;

/** The headings of a designer's own sheet, for a user to say what they mean. */
public record SheetHeadings(String sheet, List<Column> columns) {
  /**
   * One heading.
   *
   * @param known whether it needs no map
   * @param sample the first value under it
   */
  public record Column(String heading, boolean known, String sample) {}

  /** Of each sheet that is no table of forces, the first of the rows with the most words. */
  public static List<SheetHeadings> of(
      List<Source> sources, Catalogue catalogue, List<ForceLayout> layouts) {
    TableFinder finder =
        new TableFinder(
            catalogue, layouts, TableOptions.USUAL, new CaseSorter(Map.of()), ColumnMap.NONE);
    ColumnKeys keys = new ColumnKeys(catalogue);
    List<SheetHeadings> found = new ArrayList<>();
    for (Source source : sources) {
      Map<Worksheet, List<Row>> tops = new LinkedHashMap<>();
      switch (source.kind()) {
        case WORKBOOK ->
            Workbooks.sheets(source)
                .forEach(sheet -> tops.put(sheet, TableFinder.top(sheet, fault -> {})));
        case CSV ->
            CsvSheet.guesses(source).stream()
                .map(sheet -> Map.entry(sheet, TableFinder.top(sheet, fault -> {})))
                .max(
                    Comparator.comparingLong(
                        guess ->
                            guess.getValue().stream()
                                .mapToLong(SheetHeadings::words)
                                .max()
                                .orElse(0)))
                .ifPresent(best -> tops.put(best.getKey(), best.getValue()));
        case DOCUMENT -> {}
      }
      tops.forEach(
          (sheet, top) -> {
            if (top.size() > 1
                && !TableFinder.isOfAnExport(top)
                && !top.get(0).text(0).equals(Source.HELP_SHEET_HEADING)
                && top.stream().noneMatch(row -> finder.layout(row).isPresent())) {
              found.add(of(sheet, top, keys));
            }
          });
    }
    return found;
  }

  private static SheetHeadings of(Worksheet sheet, List<Row> top, ColumnKeys keys) {
    Row header = top.stream().min(Comparator.comparingLong(row -> -words(row))).orElseThrow();
    List<Row> below =
        top.stream()
            .filter(row -> row.number() > header.number() && !Heading.isUnitsRow(row))
            .toList();
    return new SheetHeadings(
        sheet.place().toString(),
        Heading.of(header, null).stream()
            .filter(heading -> !heading.name().isEmpty())
            .map(
                heading ->
                    new Column(
                        header.text(heading.column()),
                        keys.isValue(heading.name())
                            || Stream.of(
                                    MemberTable.ID, MemberType.TYPE, "case", MemberTable.SECTION)
                                .anyMatch(heading::is),
                        below.stream()
                            .map(row -> row.at(heading.column()).name())
                            .filter(text -> !text.isEmpty())
                            .findFirst()
                            .orElse("")))
            .toList());
  }

  private static long words(Row row) {
    return row.filled().filter(text -> !Quantities.isQuantity(text)).count();
  }
}
