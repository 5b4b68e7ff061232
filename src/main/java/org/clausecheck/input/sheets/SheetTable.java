package org.clausecheck.input.sheets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Once;
import org.clausecheck.document.Place;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.values.Decimals;
import org.clausecheck.input.values.Typed;
import org.clausecheck.member.CaseInput;
import org.clausecheck.tables.MemberType;
import org.jspecify.annotations.Nullable;

/** The rows under a header that is understood: a schedule of members, forces, or both. */
public abstract class SheetTable {
  private final Worksheet sheet;
  private final Row header;
  private final long firstRow;
  private final List<Heading> headings;
  private final Supplier<Decimals> decimals;
  private final RowNotices rowNotices;

  SheetTable(Worksheet sheet, Row header, @Nullable Row units, List<Heading> headings) {
    this.sheet = sheet;
    this.header = header;
    this.firstRow = (units == null ? header : units).number() + 1;
    this.headings = headings;
    this.rowNotices = new RowNotices(sheet);
    Supplier<List<Boolean>> numeric =
        new Once<>(() -> headings.stream().map(this::isNumeric).toList());
    this.decimals =
        sheet.decimals(firstRow, column -> column < headings.size() && numeric.get().get(column));
    if (header.cells().size() > Limits.COLUMNS) {
      throw Limits.exceeded(sheet.place(header.number()), Limits.COLUMNS, "columns");
    }
  }

  /** Whether it can give members' own fields. Such tables are surveyed first. */
  abstract boolean isSchedule();

  /** The first reading: enters the members, and counts their load cases. */
  abstract void survey(Schedule schedule);

  /** The second reading: hands over each row that is a load case, with its member. */
  abstract void deal(Schedule schedule, BiConsumer<ScheduledMember, Row> taker);

  /** Reads the load cases of one row. It may be called for different members at once. */
  public abstract void readCases(
      ScheduledMember member, MemberType type, Row row, List<CaseInput> cases);

  /** What was converted or skipped. Complete after the survey. */
  abstract List<String> notices();

  final Worksheet sheet() {
    return sheet;
  }

  final List<Heading> headings() {
    return headings;
  }

  final Place headerPlace(int column) {
    return sheet.place(header.number(), column);
  }

  /** Whether a column holds numbers, whose marks then count as evidence. */
  abstract boolean isNumeric(Heading heading);

  /**
   * Hands over the rows of data, with merged cells spread. Empty rows are none, and nor is the
   * header where it is repeated.
   */
  final void forEachRow(Consumer<Row> reader) {
    IntPredicate named =
        column -> column < headings.size() && !headings.get(column).name().isEmpty();
    sheet.read(
        row -> {
          if (row.number() >= firstRow && !row.isBlank() && !row.repeats(header)) {
            reader.accept(row.spread(firstRow, named));
          }
          return true;
        });
  }

  final Typed typed(Row row, int column) {
    return typed(row.at(column), column);
  }

  final Typed typed(Cell cell, int column) {
    return cell.typed(headings.get(column).unit(), decimals);
  }

  final RowNotices rowNotices() {
    return rowNotices;
  }

  /** Why a row does not fit under the header; empty if it does. */
  final String misfit(Row row) {
    if (row.cells().size() <= headings.size()) {
      return "";
    }
    if (sheet.splitsAtCommas()) {
      return "has more cells than the header; a number with a decimal comma must be in quotes";
    }
    return IntStream.range(headings.size(), row.cells().size())
            .allMatch(column -> row.text(column).isEmpty())
        ? ""
        : "has a value beyond the last heading";
  }
}
