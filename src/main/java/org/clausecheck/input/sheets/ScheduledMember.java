package org.clausecheck.input.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.documents.MemberReader;
import org.clausecheck.input.values.BadValue;
import org.clausecheck.input.values.MemberBuilder;
import org.clausecheck.input.values.Typed;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/** One member of a schedule, as far as its rows have been read. There may be a million of these. */
public final class ScheduledMember {
  private static final Pattern ZONE_FIELD =
      Pattern.compile("(?i)(?:left|right|zones(?:\\.\\d+)?)\\.(.+)");
  private static final int MOST_KEPT = 20;

  private final String id;
  private final Worksheet sheet;
  private final long firstRow;
  private final Schedule schedule;
  private final List<Stated> stated = new ArrayList<>();
  private final List<Stated> restated = new ArrayList<>();
  private final List<InputError> errors = new ArrayList<>();
  private boolean filled;
  private boolean serves;
  private boolean stray;
  private int expected;
  private int numbered;

  /** A cell that gives one of a member's own fields. */
  private record Stated(String name, SheetTable table, Heading heading, long row, Cell cell) {
    Place place() {
      return table.sheet().place(row, heading.column());
    }

    List<Typed> typed() {
      return List.of(table.typed(cell, heading.column()));
    }

    String text() {
      return cell.name();
    }

    boolean says(Heading column, Cell other) {
      return cell.equals(other) && heading.unit().equals(column.unit());
    }
  }

  ScheduledMember(String id, Worksheet sheet, long firstRow, Schedule schedule) {
    this.id = id;
    this.sheet = sheet;
    this.firstRow = firstRow;
    this.schedule = schedule;
  }

  String id() {
    return id;
  }

  private Place place() {
    return sheet.place(firstRow);
  }

  public int expectedRows() {
    return expected;
  }

  void expectRow() {
    if (++expected > Limits.CASES) {
      throw Limits.exceeded(place(), Limits.CASES, "load cases for one member");
    }
  }

  int nextCaseNumber() {
    return ++numbered;
  }

  /** Whether it has forces, but is in no schedule. */
  boolean isStray() {
    return stray;
  }

  void markStray() {
    stray = true;
  }

  boolean isFilled() {
    return filled;
  }

  /** Whether it is a row that has served others, and no member itself. */
  boolean onlyServes() {
    return serves && expected == 0;
  }

  void refuse(String field, String message, Place at) {
    refuse(new InputError(field, message, "", at.toString()));
  }

  private void refuse(InputError error) {
    if (errors.size() < MOST_KEPT && !errors.contains(error)) {
      errors.add(error);
    }
  }

  private @Nullable Stated stated(String name) {
    for (int i = 0; i < stated.size(); i++) {
      if (stated.get(i).name().equals(name)) {
        return stated.get(i);
      }
    }
    return null;
  }

  /** Takes a field from a row. A later row may repeat it or leave it empty. */
  void state(String name, SheetTable table, Heading heading, Row row) {
    Cell cell = row.at(heading.column());
    if (cell.text().isEmpty()) {
      return;
    }
    Stated first = stated(name);
    if (first == null) {
      stated.add(new Stated(name, table, heading, row.number(), schedule.shared(cell)));
    } else if (cell instanceof Cell.Refused refused) {
      refuse(name, refused.message(), table.sheet().place(row.number(), heading.column()));
    } else if (!first.says(heading, cell)
        && restated.stream()
            .noneMatch(other -> other.name().equals(name) && other.says(heading, cell))) {
      if (restated.size() < MOST_KEPT) {
        restated.add(new Stated(name, table, heading, row.number(), cell));
      } else {
        refuse(
            name,
            "is given differently in too many rows",
            table.sheet().place(row.number(), heading.column()));
      }
    }
  }

  /** Fills what its own rows leave empty from the rows that serve it. */
  void fillFrom(List<ScheduledMember> patterns) {
    filled = true;
    Set<String> written = stated.stream().map(Stated::name).collect(Collectors.toSet());
    for (ScheduledMember pattern : patterns) {
      Stated own = stated(MemberType.TYPE);
      Stated offered = pattern.stated(MemberType.TYPE);
      if (own == null || offered == null || own.text().equalsIgnoreCase(offered.text())) {
        fillFrom(pattern, written);
      }
    }
  }

  private void fillFrom(ScheduledMember pattern, Set<String> written) {
    pattern.serves = true;
    // Zones would override the reinforcement that the member's own row gives.
    boolean ownBars =
        pattern.stated.stream()
            .map(cell -> ZONE_FIELD.matcher(cell.name()))
            .anyMatch(key -> key.matches() && written.contains(key.group(1)));
    for (Stated cell : pattern.stated) {
      if (!written.contains(cell.name())
          && !(ownBars && ZONE_FIELD.matcher(cell.name()).matches())) {
        (stated(cell.name()) == null ? stated : restated).add(cell);
      }
    }
    pattern.restated.stream().filter(cell -> stated(cell.name()) != null).forEach(restated::add);
    pattern.errors.forEach(this::refuse);
  }

  /** Reads the member's own fields. Its load cases are still to come. */
  public MemberAndCases read() {
    if (stray) {
      return new MemberAndCases.Unreadable(
          id,
          new InputError(
              MemberTable.ID,
              "has forces, but is in no schedule; to leave such members out, use --only-scheduled",
              "",
              place().toString()));
    }
    Stated named = stated(MemberType.TYPE);
    try {
      if (named != null && named.cell() instanceof Cell.Refused refused) {
        throw new BadValue(refused.message());
      }
      return new MemberAndCases.Known(
          draft(MemberReader.type(named == null ? "" : named.text(), schedule.keys().catalogue()))
              .build(),
          List.of());
    } catch (BadValue bad) {
      return new MemberAndCases.Unreadable(
          id,
          new InputError(
              MemberType.TYPE,
              bad.cause(),
              "",
              (named == null ? place() : named.place()).toString()));
    }
  }

  private MemberBuilder draft(MemberType type) {
    MemberBuilder draft = new MemberBuilder(id, type, place());
    errors.forEach(draft::refuse);
    stated.stream()
        .filter(cell -> !cell.heading().is(MemberType.TYPE))
        .forEach(cell -> put(draft, type, cell));
    for (Stated again : restated) {
      boolean isType = again.heading().is(MemberType.TYPE);
      Stated first = requireNonNull(stated(again.name()));
      if (isType
          ? !again.text().equalsIgnoreCase(first.text())
          : !values(type, first).equals(values(type, again))) {
        draft.refuse(
            again.heading().name(),
            "%s contradicts %s in row %d"
                .formatted(Words.quote(again.text()), Words.quote(first.text()), first.row()),
            again.place());
      }
    }
    return draft;
  }

  private void put(MemberBuilder draft, MemberType type, Stated cell) {
    String name = cell.heading().name();
    schedule
        .keys()
        .key(name, type)
        .ifPresentOrElse(
            key -> draft.put(key, cell.typed(), cell.place()),
            () -> draft.refuse(name, "is not a field of a " + type, cell.place()));
  }

  /** What a cell means, so that 300 and 30 cm do not contradict each other. */
  private Map<Symbol, String> values(MemberType type, Stated cell) {
    MemberBuilder alone = new MemberBuilder(id, type, place());
    put(alone, type, cell);
    MemberInput read = alone.build();
    Map<Symbol, String> values = new HashMap<>();
    read.entries()
        .forEach(
            (symbol, entry) ->
                values.put(
                    symbol,
                    Numbers.significant(entry.value(), Numbers.ALL_DIGITS) + entry.items()));
    read.claims()
        .forEach(
            (symbol, figure) ->
                values.put(symbol, Numbers.significant(figure, Numbers.ALL_DIGITS)));
    return values;
  }
}
