package org.clausecheck.input.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clausecheck.document.Problems;
import org.clausecheck.document.Words;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.values.CaseBuilder;
import org.clausecheck.member.CaseInput;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.MemberType;
import org.jspecify.annotations.Nullable;

/** A table under the product's own names: one row for each member and load case. */
final class MemberTable extends SheetTable {
  static final String ID = "id";

  /** A column that only tells the reader which section a member has. */
  static final String SECTION = "section";

  private final int idColumn;
  private final int typeColumn;
  private final int caseColumn;
  private final ColumnKeys keys;
  private final CaseSorter sorter;
  private final TotalRows totals;
  private final List<Heading> fieldColumns = new ArrayList<>();
  private final List<Heading> actionColumns = new ArrayList<>();
  private final List<Heading> ignoredActions = new ArrayList<>();
  private final List<Heading> unnamed = new ArrayList<>();
  private final Map<MemberType, int[]> actionsByType = new ConcurrentHashMap<>();
  private final Set<String> notices = new LinkedHashSet<>();

  MemberTable(
      Worksheet sheet,
      Row header,
      @Nullable Row units,
      Catalogue catalogue,
      List<String> ignored,
      CaseSorter sorter) {
    super(sheet, header, units, Heading.of(header, units));
    this.sorter = sorter;
    this.idColumn = Heading.find(headings(), ID);
    this.typeColumn = Heading.find(headings(), MemberType.TYPE);
    this.caseColumn = Heading.find(headings(), "case");
    this.keys = new ColumnKeys(catalogue);
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    for (Heading heading : headings()) {
      String name = heading.name();
      if (ignored.stream()
          .anyMatch(
              listed ->
                  name.equalsIgnoreCase(listed)
                      || header.text(heading.column()).equalsIgnoreCase(listed))) {
        notices.add(
            headerPlace(heading.column()) + ": the column " + Words.quote(name) + " was ignored.");
        if (keys.isAction(name)) {
          ignoredActions.add(heading);
        }
      } else if (name.isEmpty()) {
        unnamed.add(heading);
      } else if (!seen.add(name)) {
        problems.add(
            headerPlace(heading.column()), "the column " + Words.quote(name) + " is repeated");
      } else if (heading.column() != idColumn
          && heading.column() != typeColumn
          && heading.column() != caseColumn
          && !heading.is(SECTION)) {
        if (!keys.isKnown(name)) {
          problems.add(
              headerPlace(heading.column()),
              keys.unknown(name) + ". To leave it out, list it with --ignore or ?ignore=");
        }
        (keys.isAction(name) ? actionColumns : fieldColumns).add(heading);
      }
    }
    problems.raise();
    this.totals =
        new TotalRows(
            this,
            actionColumns.stream().filter(this::isNumeric).mapToInt(Heading::column).toArray(),
            this::isBare,
            row -> row.text(idColumn));
  }

  @Override
  boolean isNumeric(Heading heading) {
    return (fieldColumns.contains(heading) || actionColumns.contains(heading))
        && keys.isNumeric(heading.name());
  }

  @Override
  boolean isSchedule() {
    return typeColumn >= 0 || !fieldColumns.isEmpty();
  }

  @Override
  void survey(Schedule schedule) {
    forEachMemberRow(
        schedule,
        rowNotices()::skipped,
        (member, row) -> {
          rowNotices().read(row);
          if (row.at(caseColumn) instanceof Cell.Refused refused) {
            member.refuse("case", refused.message(), sheet().place(row.number(), caseColumn));
          }
          if (!misfit(row).isEmpty()) {
            member.refuse("row", misfit(row), sheet().place(row.number()));
          }
          for (Heading heading : unnamed) {
            if (!row.text(heading.column()).isEmpty()) {
              member.refuse(
                  "row",
                  "has a value in a column with no heading",
                  sheet().place(row.number(), heading.column()));
            }
          }
          if (typeColumn >= 0) {
            member.state(MemberType.TYPE, this, headings().get(typeColumn), row);
          }
          for (int i = 0; i < fieldColumns.size(); i++) {
            member.state(fieldColumns.get(i).name(), this, fieldColumns.get(i), row);
          }
          if (isTaken(row)) {
            schedule.expectRow(member);
          }
        });
  }

  @Override
  void deal(Schedule schedule, BiConsumer<ScheduledMember, Row> taker) {
    if (caseColumn >= 0 || !actionColumns.isEmpty()) {
      forEachMemberRow(
          schedule,
          skipped -> {},
          (member, row) -> {
            if (isTaken(row)) {
              taker.accept(member, row);
            }
          });
    }
  }

  /**
   * A row with no id and no fields of its own goes on with the member above.
   *
   * @param skipped is given the remarks and the totals
   */
  private void forEachMemberRow(
      Schedule schedule, Consumer<Row> skipped, BiConsumer<ScheduledMember, Row> reader) {
    ScheduledMember[] above = new ScheduledMember[1];
    long[] last = {0};
    forEachRow(
        row -> {
          boolean apart = row.number() > last[0] + 1;
          last[0] = row.number();
          Cell id = row.at(idColumn);
          if (isTotal(row, schedule)
              || (row.text(typeColumn).isEmpty() && !isCase(row) && isRemark(row))) {
            skipped.accept(row);
            return;
          }
          boolean doubtful = id.text().isEmpty() && apart && isBare(row) && totals.addsUp(row);
          if (id instanceof Cell.Refused refused) {
            above[0] = schedule.enter(refused.text(), sheet(), row);
            above[0].refuse(ID, refused.message(), sheet().place(row.number(), idColumn));
          } else if (id.text().isEmpty() && (above[0] == null || doubtful || hasFields(row))) {
            above[0] = schedule.enter(sheet().place(row.number()).toString(), sheet(), row);
            above[0].refuse(
                doubtful ? "row" : ID,
                doubtful ? TotalRows.DOUBT : "is missing",
                sheet().place(row.number(), idColumn));
          } else if (!id.text().isEmpty()
              && (above[0] == null || !above[0].id().equals(id.name()))) {
            above[0] =
                isSchedule()
                    ? schedule.enter(id, sheet(), row)
                    : schedule.find(
                        Stream.of(id.name(), id.text()).distinct().toList(), sheet(), row);
          }
          if (above[0] != null) {
            reader.accept(above[0], row);
          }
        });
  }

  private boolean hasFields(Row row) {
    return !row.text(typeColumn).isEmpty()
        || fieldColumns.stream().anyMatch(heading -> !row.text(heading.column()).isEmpty());
  }

  private boolean isBare(Row row) {
    return (row.text(caseColumn).isEmpty() || TotalRows.isLabel(row.text(caseColumn)))
        && !hasFields(row);
  }

  private boolean isTotal(Row row, Schedule schedule) {
    String id = row.at(idColumn).name();
    String type = row.text(typeColumn);
    if (!type.isEmpty()) {
      return id.isEmpty() && TotalRows.isLabel(type);
    } else if (id.isEmpty()) {
      return fieldColumns.stream()
              .anyMatch(heading -> TotalRows.isLabel(row.text(heading.column())))
          || (isBare(row) && totals.hasFormula(row) && totals.addsUp(row));
    }
    return schedule.findScheduled(id) == null
        && (TotalRows.isWord(id)
            || (isBare(row) && (TotalRows.isLabel(id) || (typeColumn >= 0 && totals.addsUp(row)))));
  }

  /** A lone sentence, such as a footnote. A lone word could be a member that lacks everything. */
  private static boolean isRemark(Row row) {
    return (row.text(0).startsWith("#") && row.at(0) instanceof Cell.Text)
        || (row.filled().count() == 1 && row.text(0).split("\\s+", -1).length > 2);
  }

  private boolean isTaken(Row row) {
    return isCase(row) && !way(row).equals(CaseSorter.SKIP);
  }

  private String way(Row row) {
    return caseColumn < 0 ? "" : sorter.way(row.at(caseColumn).name());
  }

  private boolean isCase(Row row) {
    for (int i = 0; i < actionColumns.size(); i++) {
      if (!row.text(actionColumns.get(i).column()).isEmpty()) {
        return true;
      }
    }
    return !row.text(caseColumn).isEmpty();
  }

  @Override
  public void readCases(ScheduledMember member, MemberType type, Row row, List<CaseInput> cases) {
    int number = member.nextCaseNumber();
    String id = row.at(caseColumn).name();
    CaseBuilder draft = new CaseBuilder(id.isEmpty() ? String.valueOf(number) : id, type);
    int[] actions =
        actionsByType.computeIfAbsent(
            type,
            key ->
                actionColumns.stream()
                    .mapToInt(
                        heading -> keys.key(heading.name(), key).map(key::actionIndex).orElse(-1))
                    .toArray());
    for (int i = 0; i < actions.length; i++) {
      int column = actionColumns.get(i).column();
      String text = row.text(column);
      if (!text.isEmpty() && actions[i] < 0) {
        draft.refuse(
            actionColumns.get(i).name(),
            "is not an action of a " + type,
            sheet().place(row.number(), column));
      } else if (!text.isEmpty()) {
        draft.put(actions[i], typed(row, column), () -> sheet().place(row.number(), column));
      }
    }
    for (Heading heading : ignoredActions) {
      keys.key(heading.name(), type)
          .filter(key -> requireNonNull(type.fields().get(key)).symbol().unit().isForce())
          .ifPresent(
              key ->
                  draft.leave(
                      new CaseInput.Unread(
                          heading.name(),
                          key,
                          "this column is ignored; read it, or leave its clauses out with --scope"),
                      typed(row, heading.column())));
    }
    if (!way(row).isEmpty()) {
      draft.presume(way(row));
    }
    cases.add(draft.build());
  }

  @Override
  List<String> notices() {
    return List.copyOf(notices);
  }
}
