package org.clausecheck.input.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Words;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.CsvSheet;
import org.clausecheck.input.cells.PrintedTables;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.workbooks.Workbooks;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;
import org.jspecify.annotations.Nullable;

/** Finds the header of each sheet, and with it what sort of table the sheet holds. */
final class TableFinder {
  private static final int HEADER_WITHIN = 50;
  private static final int MOST_NAMED = 5;
  private static final String EXPORT_TITLE = "TABLE:";

  private final Catalogue catalogue;
  private final List<ForceLayout> layouts;
  private final TableOptions options;
  private final CaseSorter sorter;
  private final ColumnMap map;
  private final List<String> notices = new ArrayList<>();
  private final Map<Worksheet, List<Row>> others = new LinkedHashMap<>();

  TableFinder(
      Catalogue catalogue,
      List<ForceLayout> layouts,
      TableOptions options,
      CaseSorter sorter,
      ColumnMap map) {
    this.catalogue = catalogue;
    this.layouts = layouts;
    this.options = options;
    this.sorter = sorter;
    this.map = map;
  }

  List<String> notices() {
    return notices;
  }

  /** The sizes in the sheets that have been passed over. */
  SectionSizes sizes() {
    return new SectionSizes(others);
  }

  /** The tables of a file; there is at least one. */
  List<SheetTable> tables(Source source) {
    List<SheetTable> tables =
        source.kind() == Source.Kind.WORKBOOK
            ? tables(Workbooks.sheets(source), source, true)
            : inText(source);
    if (tables.isEmpty()) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          source.place(),
          "no header was found in the first %d rows: a table needs a column 'id', a --map of its headings, or the columns of %s"
              .formatted(
                  HEADER_WITHIN, layouts.stream().map(ForceLayout::name).collect(joining(", "))));
    }
    return tables;
  }

  private List<SheetTable> inText(Source source) {
    List<BadDocument> faults = new ArrayList<>();
    for (Worksheet guess : CsvSheet.guesses(source)) {
      // With the right separator the same fault comes again when the rows are read.
      List<SheetTable> found = find(guess, top(guess, faults::add), true);
      if (!found.isEmpty()) {
        return found;
      }
    }
    List<SheetTable> printed = tables(PrintedTables.all(source), source, false);
    if (printed.isEmpty() && !faults.isEmpty()) {
      throw faults.stream()
          .filter(fault -> String.valueOf(fault.getMessage()).endsWith("columns"))
          .findFirst()
          .orElse(faults.get(0));
    }
    return printed;
  }

  private List<SheetTable> tables(List<Worksheet> sheets, Source source, boolean mayBeOurs) {
    List<SheetTable> tables = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    Map<Worksheet, List<Row>> tops = new LinkedHashMap<>();
    sheets.forEach(
        sheet ->
            tops.put(
                sheet,
                top(
                    sheet,
                    fault -> {
                      throw fault;
                    })));
    List<Pattern> beside =
        tops.values().stream()
            .flatMap(List::stream)
            .flatMap(row -> layout(row).stream())
            .map(layout -> layout.reading().otherSheets())
            .filter(Objects::nonNull)
            .toList();
    tops.forEach(
        (sheet, top) -> {
          boolean model = beside.stream().anyMatch(name -> name.matcher(sheet.name()).matches());
          List<SheetTable> found = find(sheet, top, !model);
          tables.addAll(found);
          if (found.isEmpty()
              && !top.isEmpty()
              && !top.get(0).text(0).equals(Source.HELP_SHEET_HEADING)) {
            if (!model && mayBeOurs && !isOfAnExport(top)) {
              requireNoFields(sheet, top);
            }
            others.put(sheet, top);
            skipped.add(Words.quote(sheet.name()));
          }
        });
    if (!skipped.isEmpty()) {
      notices.add(
          "%s: skipped, as holding neither members nor their forces: %s."
              .formatted(source.place(), Words.some(skipped, MOST_NAMED)));
    }
    return tables;
  }

  private static List<Heading> headings(Row header, @Nullable Row units, ForceLayout layout) {
    List<Heading> headings = Heading.of(header, units);
    return layout.reading().bareUnits()
        ? headings.stream().map(Heading::withBareUnit).toList()
        : headings;
  }

  Optional<ForceLayout> layout(Row header) {
    return layouts.stream()
        .filter(layout -> RowKeys.fit(layout, headings(header, null, layout)))
        .findFirst();
  }

  private List<SheetTable> find(Worksheet sheet, List<Row> top, boolean mayBeOurs) {
    for (int i = 0; i < top.size(); i++) {
      Row header = top.get(i);
      Row units = Heading.unitsBelow(top, i);
      List<SheetTable> found =
          layout(header)
              .map(layout -> sideBySide(sheet, header, units, layout))
              .orElseGet(() -> mayBeOurs ? ours(sheet, header, units) : List.of());
      if (!found.isEmpty()) {

        if (top.subList(0, i).stream().anyMatch(title -> title.filled().count() > 2)) {
          notices.add(
              sheet.place()
                  + ": the rows above the header in row "
                  + header.number()
                  + " were skipped.");
        }
        return found;
      }
    }
    return List.of();
  }

  private List<SheetTable> ours(Worksheet sheet, Row header, @Nullable Row units) {
    Optional<Worksheet> mapped = map.apply(sheet, header, units);
    if (mapped.isPresent()) {
      Row renamed =
          top(mapped.get(), fault -> {}).stream()
              .filter(row -> row.number() == header.number())
              .findFirst()
              .orElseThrow();
      return List.of(
          new MemberTable(mapped.get(), renamed, units, catalogue, options.ignored(), sorter));
    }
    List<Heading> headings = Heading.of(header, null);
    return Heading.find(headings, MemberTable.ID) >= 0 && namesFields(headings, 1)
        ? List.of(new MemberTable(sheet, header, units, catalogue, options.ignored(), sorter))
        : List.of();
  }

  /** A long table may go on to the right, under the same headings. */
  private List<SheetTable> sideBySide(
      Worksheet sheet, Row header, @Nullable Row units, ForceLayout layout) {
    List<Heading> all = headings(header, units, layout);
    String first =
        all.stream().map(Heading::name).filter(name -> !name.isEmpty()).findFirst().orElseThrow();
    int[] starts =
        IntStream.concat(
                all.stream().filter(heading -> heading.is(first)).mapToInt(Heading::column),
                IntStream.of(all.size()))
            .toArray();
    List<List<Heading>> windows =
        IntStream.range(1, starts.length)
            .mapToObj(
                i ->
                    all.stream()
                        .map(
                            heading ->
                                heading.column() >= starts[i - 1] && heading.column() < starts[i]
                                    ? heading
                                    : new Heading("", "", heading.column()))
                        .toList())
            .toList();
    boolean apart =
        windows.size() > 1 && windows.stream().allMatch(window -> RowKeys.fit(layout, window));
    return (apart ? windows : List.of(all))
        .stream()
            .<SheetTable>map(
                window -> new ForceTable(sheet, header, units, window, layout, options, sorter))
            .toList();
  }

  /** A sheet that looks like ours but has no id is an error: skipping it could hide members. */
  private void requireNoFields(Worksheet sheet, List<Row> top) {
    for (Row row : top) {
      if (namesFields(Heading.of(row, null), 3)) {
        throw new BadDocument(
            sheet.place(row.number()),
            "this header has no column 'id'; add one, or name the columns that form it in a --map");
      }
    }
  }

  private boolean namesFields(List<Heading> headings, int least) {
    ColumnKeys keys = new ColumnKeys(catalogue);
    return headings.stream()
            .filter(heading -> heading.is(MemberType.TYPE) || keys.isKnown(heading.name()))
            .limit(least)
            .count()
        == least;
  }

  static boolean isOfAnExport(List<Row> top) {
    return top.get(0).text(0).startsWith(EXPORT_TITLE);
  }

  static List<Row> top(Worksheet sheet, Consumer<BadDocument> faults) {
    List<Row> top = new ArrayList<>();
    try {
      sheet.read(row -> (row.isBlank() || top.add(row)) && top.size() <= HEADER_WITHIN);
    } catch (BadDocument fault) {
      faults.accept(fault);
    }
    return top;
  }
}
