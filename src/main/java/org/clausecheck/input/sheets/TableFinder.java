package org.clausecheck.input.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.CsvSheet;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.cells.XlsxSheet;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;

/** Finds the header of each sheet, and with it what sort of table the sheet holds. */
final class TableFinder {
  private static final int HEADER_WITHIN = 50;

  private final Catalogue catalogue;
  private final List<ForceLayout> layouts;
  private final TableOptions options;
  private final List<String> notices = new ArrayList<>();

  TableFinder(Catalogue catalogue, List<ForceLayout> layouts, TableOptions options) {
    this.catalogue = catalogue;
    this.layouts = layouts;
    this.options = options;
  }

  List<String> notices() {
    return notices;
  }

  /** The tables of a file; there is at least one. */
  List<SheetTable> tables(Source source) {
    List<SheetTable> tables = new ArrayList<>();
    if (source.kind() == Source.Kind.WORKBOOK) {
      XlsxSheet.all(source)
          .forEach(sheet -> find(sheet).ifPresentOrElse(tables::add, () -> passOver(sheet)));
    } else {
      CsvSheet.guesses(source).stream()
          .map(this::find)
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(tables::add);
    }
    if (tables.isEmpty()) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          source.place(),
          "no header was found in the first %d rows: a table needs a column 'id', or the columns of %s"
              .formatted(
                  HEADER_WITHIN, layouts.stream().map(ForceLayout::name).collect(joining(", "))));
    }
    return tables;
  }

  private Optional<SheetTable> find(Worksheet sheet) {
    List<Row> top = top(sheet);
    for (int i = 0; i < top.size(); i++) {
      Row header = top.get(i);
      Row units = i + 1 < top.size() && Heading.isUnitsRow(top.get(i + 1)) ? top.get(i + 1) : null;
      List<Heading> headings = Heading.of(header, null);
      Optional<ForceLayout> layout =
          layouts.stream().filter(candidate -> ForceTable.fits(candidate, headings)).findFirst();
      if (layout.isPresent()
          || (Heading.find(headings, MemberTable.ID) >= 0 && namesFields(headings, 1))) {
        notices.addAll(sheet.notices());
        if (top.subList(0, i).stream().anyMatch(title -> title.filled().count() > 2)) {
          notices.add(
              sheet.place()
                  + ": the rows above the header in row "
                  + header.number()
                  + " were skipped.");
        }
        return Optional.of(
            layout
                .<SheetTable>map(fitting -> new ForceTable(sheet, header, units, fitting, options))
                .orElseGet(
                    () -> new MemberTable(sheet, header, units, catalogue, options.ignored())));
      }
    }
    return Optional.empty();
  }

  /** A sheet that looks like ours but has no id is an error: skipping it could hide members. */
  private void passOver(Worksheet sheet) {
    List<Row> top = top(sheet);
    for (Row row : top) {
      if (namesFields(Heading.of(row, null), 3)) {
        throw new BadDocument(sheet.place(row.number()), "this header has no column 'id'");
      }
    }
    if (!top.isEmpty() && !top.get(0).cell(0).equals(Source.HELP_SHEET_HEADING)) {
      notices.add(sheet.place() + " was skipped: it holds neither members nor their forces.");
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

  private static List<Row> top(Worksheet sheet) {
    List<Row> top = new ArrayList<>();
    try {
      sheet.read(row -> (row.isBlank() || top.add(row)) && top.size() <= HEADER_WITHIN);
    } catch (BadDocument wrongSeparator) {
      // With the right separator the same fault comes again when the rows are read.
      if (!(sheet instanceof CsvSheet)) {
        throw wrongSeparator;
      }
    }
    return top;
  }
}
