package org.clausecheck.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.engine.Library;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.result.MemberResult;

/**
 * The members of a set of tables. The tables are read twice: once for the members, and once to
 * stream the load cases through the rules. So memory follows the members, not the rows.
 */
final class Building implements Members {
  private static final int MOST_NAMED = 10;

  private final List<Table> tables = new ArrayList<>();
  private final Schedule schedule;
  private final List<String> notices;

  Building(List<Source> sources, Library library, TableOptions options) {
    TableFinder finder = new TableFinder(library, options);
    sources.forEach(source -> tables.addAll(finder.tables(source)));
    this.schedule = new Schedule(library.catalogue(), options);
    tables.stream()
        .sorted(Comparator.comparing(table -> !table.isSchedule()))
        .forEach(table -> table.survey(schedule));
    if (schedule.members().isEmpty()) {
      throw new BadDocument(sources.get(0).place(), "the tables have no members");
    }
    this.notices = new ArrayList<>(finder.notices());
    tables.forEach(table -> notices.addAll(table.notices()));
    Set<String> skipped = schedule.skipped();
    if (!skipped.isEmpty()) {
      notices.add(
          "Forces were left out for %d members that no schedule has: %s%s."
              .formatted(
                  skipped.size(),
                  skipped.stream().limit(MOST_NAMED).collect(joining(", ")),
                  skipped.size() > MOST_NAMED ? " and more" : ""));
    }
  }

  @Override
  public List<String> notices() {
    return List.copyOf(notices);
  }

  @Override
  public List<MemberResult> verify(Verifier verifier, Options options, Progress progress) {
    try (Conveyor conveyor = new Conveyor(verifier, options, schedule.rows(), progress)) {
      tables.forEach(
          table -> table.deal(schedule, (member, row) -> conveyor.add(member, table, row)));
      return conveyor.finish(schedule.members());
    }
  }

  @Override
  public List<Submitted> all() {
    if (schedule.rows() > Limits.HELD_ROWS) {
      throw Limits.exceeded(
          tables.get(0).sheet().place(),
          Limits.HELD_ROWS,
          "rows for a command that holds them all");
    }
    Map<Schedule.Entry, Submitted> members = new LinkedHashMap<>();
    schedule
        .members()
        .forEach(
            entry ->
                members.put(
                    entry,
                    entry.read() instanceof Submitted.Known known
                        ? new Submitted.Known(known.member(), new ArrayList<>())
                        : entry.read()));
    tables.forEach(
        table ->
            table.deal(
                schedule,
                (entry, row) -> {
                  if (members.get(entry) instanceof Submitted.Known known) {
                    table.readCases(entry, known.member().type(), row, known.cases());
                  }
                }));
    return List.copyOf(members.values());
  }
}
