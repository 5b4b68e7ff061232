package org.clausecheck.input.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Words;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.tables.Catalogue;
import org.jspecify.annotations.Nullable;

/** The members that the tables name, in the order in which they first appear. It holds no rows. */
public final class Schedule {
  private static final String OF_SECTION = "section:";
  private static final int MOST_SHARED = 10_000;
  private static final int BYTES_A_MEMBER = 1000;

  private final Map<String, ScheduledMember> members = new LinkedHashMap<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final Runnable proceed;
  private final ColumnKeys keys;
  private final TableOptions options;
  private final UnaryOperator<String> sections;

  /** The rows that serve all members of a section or a pattern of ids, in order. */
  private final List<ScheduledMember> patterns = new ArrayList<>();

  /** Members by the plain digits of an id that a number format dresses up. */
  private final Map<String, ScheduledMember> byDigits = new HashMap<>();

  /** Most cells of a schedule say what others say, and are held once. */
  private final Map<Cell, Cell> sharedCells = new HashMap<>();

  private long rows;

  Schedule(
      Catalogue catalogue, TableOptions options, UnaryOperator<String> sections, Runnable proceed) {
    this.proceed = proceed;
    this.sections = sections;

    this.keys = new ColumnKeys(catalogue);
    this.options = options;
  }

  Collection<ScheduledMember> members() {
    return members.values();
  }

  /** The rows that are load cases. */
  long rows() {
    return rows;
  }

  /** The ids whose forces were left out because no schedule has them. */
  Set<String> skipped() {
    return skipped;
  }

  ScheduledMember enter(String id, Worksheet sheet, Row row) {
    ScheduledMember member = members.get(id);
    if (member == null) {
      requireRoom(sheet, row);
      member = new ScheduledMember(id, sheet, row.number(), this);
      members.put(id, member);
      if (id.startsWith(OF_SECTION) || Wildcards.occurIn(id)) {
        patterns.add(member);
      }
    }
    return member;
  }

  ScheduledMember enter(Cell id, Worksheet sheet, Row row) {
    ScheduledMember member = enter(id.name(), sheet, row);
    if (!id.name().equals(id.text())) {
      byDigits.merge(
          id.text(),
          member,
          (first, second) -> {
            if (!first.id().equals(second.id())) {
              second.refuse(
                  MemberTable.ID,
                  "is stored as the same number as "
                      + Words.quote(first.id())
                      + "; type both as text",
                  sheet.place(row.number()));
            }
            return first;
          });
    }
    return member;
  }

  @Nullable ScheduledMember findScheduled(String id) {
    ScheduledMember member = members.get(id);
    return member == null || member.isStray() ? byDigits.get(id) : member;
  }

  void expectRow(ScheduledMember member) {
    proceed.run();
    rows++;
    member.expectRow();
  }

  Cell shared(Cell cell) {
    return sharedCells.size() < MOST_SHARED
        ? sharedCells.computeIfAbsent(cell, same -> same)
        : sharedCells.getOrDefault(cell, cell);
  }

  ColumnKeys keys() {
    return keys;
  }

  /**
   * The member that a row of forces belongs to, by the first of its ids that a row of the schedule
   * has or serves. One that none does is refused, or left out.
   */
  @Nullable ScheduledMember find(List<String> ids, Worksheet sheet, Row row) {
    for (String id : ids) {
      ScheduledMember member = findScheduled(id);
      if (member != null) {
        if (!member.isFilled() && !id.equals(ids.get(0))) {
          ids.stream()
              .filter(
                  other ->
                      !other.equals(id)
                          && findScheduled(other) != null
                          && !member.equals(findScheduled(other)))
              .findFirst()
              .ifPresent(
                  other ->
                      member.refuse(
                          MemberTable.ID,
                          "this row could also be member "
                              + Words.quote(other)
                              + "; write ids in full, as "
                              + Words.quote(ids.get(0)),
                          sheet.place(row.number())));
        }
        return serve(member, ids);
      }
    }
    String id = ids.get(0);
    if (members.containsKey(id) || skipped.contains(id)) {
      return members.get(id);
    }
    if (serving(ids).findAny().isPresent()) {
      return serve(enter(id, sheet, row), ids);
    }
    if (options.onlyScheduled()) {
      requireRoom(sheet, row);
      skipped.add(id);
    } else {
      enter(id, sheet, row).markStray();
    }
    return members.get(id);
  }

  private Stream<ScheduledMember> serving(List<String> ids) {
    return List.copyOf(patterns).stream()
        .filter(
            pattern ->
                pattern.expectedRows() == 0
                    && !ids.contains(pattern.id())
                    && (pattern.id().startsWith(OF_SECTION)
                        ? Wildcards.fit(
                                Words.trim(pattern.id().substring(OF_SECTION.length())),
                                sections.apply(ids.get(0)))
                            && !sections.apply(ids.get(0)).isEmpty()
                        : ids.stream().anyMatch(id -> Wildcards.fit(pattern.id(), id))));
  }

  /** Fills what a member's own row leaves empty from the rows that serve it. */
  private ScheduledMember serve(ScheduledMember member, List<String> ids) {
    if (!member.isFilled()) {
      member.fillFrom(serving(ids).toList());
    }
    return member;
  }

  /** Ends the first reading. A row that has served others is no member itself. */
  void close() {
    members.values().removeIf(ScheduledMember::onlyServes);
  }

  private void requireRoom(Worksheet sheet, Row row) {
    if (members.size() + skipped.size() >= options.mostMembers()) {
      throw Limits.exceeded(sheet.place(row.number()), options.mostMembers(), "members");
    }
    proceed.run();
    Limits.requireHeap(sheet.place(), members.size(), BYTES_A_MEMBER, "");
  }
}
