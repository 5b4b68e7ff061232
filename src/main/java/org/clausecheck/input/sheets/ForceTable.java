package org.clausecheck.input.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.values.BadValue;
import org.clausecheck.input.values.CaseBuilder;
import org.clausecheck.input.values.Quantities;
import org.clausecheck.input.values.Typed;
import org.clausecheck.member.CaseInput;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Unit;
import org.jspecify.annotations.Nullable;

/** An analysis program's table of member forces, read by its layout. */
final class ForceTable extends SheetTable {
  private final ForceLayout layout;
  private final RowKeys keys;
  private final List<ForceLayout.Action> actions;
  private final int[] actionColumns;
  private final int positionColumn;
  private final int situationColumn;
  private final Map<Integer, CaseInput.Unread> unread = new TreeMap<>();
  private final boolean designValues;
  private final CaseSorter sorter;
  private final TotalRows totals;
  private final Map<String, Long> counts = new TreeMap<>();

  /** Of tables that stand side by side, each has only its own headings; the others' are empty. */
  ForceTable(
      Worksheet sheet,
      Row header,
      @Nullable Row units,
      List<Heading> headings,
      ForceLayout layout,
      TableOptions options,
      CaseSorter sorter) {
    super(sheet, header, units, headings);
    this.layout = layout;
    this.keys = new RowKeys(layout, headings);
    this.designValues = options.designValues();
    this.sorter = sorter;
    this.actions =
        layout.actions().stream()
            .filter(action -> Heading.find(headings, action.column()) >= 0)
            .filter(
                action -> options.ignored().stream().noneMatch(action.column()::equalsIgnoreCase))
            .toList();
    this.actionColumns =
        actions.stream().mapToInt(action -> Heading.find(headings, action.column())).toArray();
    for (int column : actionColumns) {
      if (headings.get(column).unit().isEmpty()) {
        throw new BadDocument(
            headerPlace(column),
            "the unit of this column is not given; add it to the heading, as in "
                + headings.get(column).name()
                + " [kN]");
      }
    }
    this.positionColumn =
        layout.reading().position().stream()
            .mapToInt(name -> Heading.find(headings, name))
            .filter(column -> column >= 0 && !headings.get(column).unit().isEmpty())
            .findFirst()
            .orElse(-1);
    this.situationColumn = Heading.find(headings, MemberType.SITUATION);
    headings.forEach(this::noteIfUnread);
    this.totals =
        new TotalRows(
            this,
            actionColumns,
            row -> keys.combination(row).isEmpty(),
            row -> String.join("", keys.ids(row)));
  }

  private void noteIfUnread(Heading heading) {
    Optional<ForceLayout.Action> action =
        layout.actions().stream().filter(one -> heading.is(one.column())).findFirst();
    if (Arrays.stream(actionColumns).noneMatch(column -> column == heading.column())
        && (action.isPresent() || Quantities.isForceUnit(heading.unit()))) {
      unread.put(
          heading.column(),
          new CaseInput.Unread(
              heading.name(),
              action.map(ForceLayout.Action::key).orElse(""),
              action.isEmpty()
                  ? "the layout "
                      + layout.name()
                      + " does not read this column; add it to the layout's actions"
                  : "this column is ignored or repeated; read it, or leave its clauses out with --scope"));
    }
  }

  ForceLayout layout() {
    return layout;
  }

  @Override
  boolean isSchedule() {
    return false;
  }

  @Override
  boolean isNumeric(Heading heading) {
    return !heading.unit().isEmpty();
  }

  /**
   * Hands over each row of this table with its member's ids. A row that names no member could be
   * anyone's, so it is refused.
   */
  private void forEachForceRow(Consumer<Row> skipped, BiConsumer<Row, List<String>> reader) {
    Row[] above = new Row[1];
    int[] own =
        headings().stream()
            .filter(heading -> !heading.name().isEmpty())
            .mapToInt(Heading::column)
            .toArray();
    forEachRow(
        written -> {
          if (isEmpty(written, own)) {
            return;
          }
          boolean hasForces = !isEmpty(written, actionColumns);
          if (isTotal(written, own[0], above[0])) {
            skipped.accept(written);
            return;
          }
          Row row = keys.carriedDown(written, above[0]);
          above[0] = row;
          for (int column : keys.columns()) {
            if (hasForces && row.at(column) instanceof Cell.Refused refused) {
              throw new BadDocument(sheet().place(row.number(), column), refused.message());
            }
          }
          List<String> ids = keys.ids(row);
          if (ids.isEmpty() && hasForces) {
            throw new BadDocument(
                sheet().place(row.number()), "this row has forces, but names no member");
          } else if (hasForces || written.filled().count() > 1) {
            reader.accept(
                row, ids.isEmpty() ? List.of(sheet().place(row.number()).toString()) : ids);
          }
        });
  }

  private static boolean isEmpty(Row row, int[] columns) {
    for (int column : columns) {
      if (!row.text(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private boolean isTotal(Row row, int firstColumn, @Nullable Row above) {
    if (!keys.combination(row).isEmpty()) {
      return false;
    }
    boolean apart = above != null && row.number() > above.number() + 1;
    if (keys.ids(row).isEmpty() && (apart || totals.hasFormula(row)) && totals.addsUp(row)) {
      if (!totals.hasFormula(row)) {
        throw new BadDocument(sheet().place(row.number()), "this row " + TotalRows.DOUBT);
      }
      return true;
    }
    return TotalRows.isLabel(row.text(firstColumn))
        && above != null
        && !row.text(firstColumn).equals(above.text(firstColumn))
        && !keys.combination(above).isEmpty();
  }

  @Override
  void survey(Schedule schedule) {
    forEachForceRow(
        rowNotices()::skipped,
        (row, ids) -> {
          rowNotices().read(row);
          ForceLayout.Match skip = keys.match(layout.skip(), row);
          if (skip != null) {
            count("were skipped as " + skip.because());
          } else if (way(row).equals(CaseSorter.SKIP)) {
            // A member that is left with no forces must show as such.
            schedule.find(ids, sheet(), row);
          } else {
            Optional.ofNullable(keys.match(layout.remark(), row))
                .ifPresent(remark -> count("are " + remark.because()));
            if (keys.match(layout.single(), row) != null) {
              count(
                  designValues
                      ? "are single load cases, and were taken as design values"
                      : "are single load cases: they were checked as they are, but only a combination lets a member pass");
            }
            if (keys.match(layout.envelope(), row) != null) {
              count(
                  "are envelopes, whose forces need not act together; where a section has both halves, their extremes were crossed");
            }
            Optional.ofNullable(schedule.find(ids, sheet(), row)).ifPresent(schedule::expectRow);
          }
        });
  }

  private void count(String what) {
    counts.merge(what, 1L, Long::sum);
  }

  private String way(Row row) {
    return sorter.isEmpty() ? "" : sorter.way(keys.combination(row));
  }

  @Override
  void deal(Schedule schedule, BiConsumer<ScheduledMember, Row> taker) {
    forEachForceRow(
        skipped -> {},
        (row, ids) -> {
          if (keys.match(layout.skip(), row) == null && !way(row).equals(CaseSorter.SKIP)) {
            Optional.ofNullable(schedule.find(ids, sheet(), row))
                .ifPresent(member -> taker.accept(member, row));
          }
        });
  }

  /** Hands over each row's usual id, with its position in mm or else NaN. */
  void forEachStation(ObjDoubleConsumer<String> reader) {
    forEachForceRow(
        skipped -> {},
        (row, ids) -> {
          double x;
          try {
            x =
                positionColumn < 0
                    ? Double.NaN
                    : Quantities.read(typed(row, positionColumn), Unit.MM);
          } catch (BadValue unreadable) {
            x = Double.NaN;
          }
          reader.accept(ids.get(0), x);
        });
  }

  @Override
  public void readCases(ScheduledMember member, MemberType type, Row row, List<CaseInput> cases) {
    String id = keys.id(row);
    CaseBuilder draft =
        new CaseBuilder(id.isEmpty() ? String.valueOf(member.nextCaseNumber()) : id, type);
    if (!misfit(row).isEmpty()) {
      draft.refuse("row", misfit(row), sheet().place(row.number()));
    }
    for (int i = 0; i < actionColumns.length; i++) {
      read(actions.get(i), actionColumns[i], row, type, draft);
    }
    unread.forEach((column, force) -> draft.leave(force, typed(row, column)));
    int position = type.actionIndex(MemberType.POSITION);
    if (position >= 0 && positionColumn >= 0) {
      draft.offer(position, typed(row, positionColumn));
    }
    if (!row.text(situationColumn).isEmpty()) {
      draft.put(
          type.actionIndex(MemberType.SITUATION),
          typed(row, situationColumn),
          () -> sheet().place(row.number(), situationColumn));
    }
    if (!way(row).isEmpty()) {
      draft.presume(way(row));
    }
    if (!designValues && keys.match(layout.single(), row) != null) {
      draft.markSingle();
    }
    cases.add(draft.build(keys.station(row)));
  }

  private void read(
      ForceLayout.Action action, int column, Row row, MemberType type, CaseBuilder draft) {
    int index = type.actionIndex(action.key());
    Typed typed = typed(row, column);
    if (index < 0) {
      draft.leave(
          new CaseInput.Unread(
              action.column(), action.key(), "no check of a " + type + " resists " + action.key()),
          typed);
    } else if (layout.reading().positive().contains(action.column())
        && row.text(column).matches("[-−].*")) {
      draft.offer(index, Typed.plain("0"));
      draft.leave(
          new CaseInput.Unread(
              action.column(), "", "it is negative, which pulls where the checks presume a push"),
          typed);
    } else {
      draft.put(index, typed, () -> sheet().place(row.number(), column));
      if (action.reversed()) {
        draft.reverse(index);
      }
    }
  }

  @Override
  List<String> notices() {
    String converted =
        IntStream.range(0, actions.size())
            .mapToObj(
                i ->
                    "%s = %s%s (%s)"
                        .formatted(
                            actions.get(i).key(),
                            actions.get(i).reversed() ? "-" : "",
                            actions.get(i).column(),
                            headings().get(actionColumns[i]).unit()))
            .collect(joining(", "));
    String absent =
        layout.actions().stream()
            .filter(action -> !actions.contains(action))
            .map(ForceLayout.Action::column)
            .collect(joining(", "));
    List<String> notices = new ArrayList<>();
    notices.add(
        "%s was read as %s: %s%s. %s"
            .formatted(
                sheet().place(),
                layout.name(),
                converted,
                absent.isEmpty() ? "" : "; absent or ignored are " + absent,
                sorter.isEmpty() && situationColumn < 0
                    ? "Every case is taken as persistent, and a positive moment as sagging."
                    : "A positive moment is taken as sagging."));
    counts.forEach(
        (what, rows) -> notices.add(sheet().place() + ": " + rows + " rows " + what + "."));
    return notices;
  }
}
